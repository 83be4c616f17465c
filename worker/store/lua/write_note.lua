-- @new-work
-- Puts a planner's note on a stored thing. An empty one removes it.
local document = key('document', args.kind, args.id)
if call('EXISTS', document) == 0 then return 'not_found' end
if args.note == '' then call('HDEL', document, 'note') else call('HSET', document, 'note', args.note) end
return 'written'
