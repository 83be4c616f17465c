-- @new-work @revisions
-- Returns 0 if the id is taken, unless by the request that is now repeated.
local sector = key('document', 'sector', args.id)
if call('EXISTS', sector) == 1 then
  return args.request and call('HGET', sector, 'request') == args.request and 1 or 0
end
call('HSET', sector, 'created', now_plus(0), 'summary', '{}', 'settings', args.settings, 'revision', 0)
if args.request then call('HSET', sector, 'request', args.request) end
local promoted = promotion()
if promoted then call('HSET', sector, 'promotion', promoted) end
call('ZADD', key('documents', 'sector'), next_number(), args.id)
audit('created', nil, nil, {sector_id = args.id, after = args.after})
return 1
