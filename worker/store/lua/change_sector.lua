-- Replaces a sector's settings, if they are still those that were `read`.
local sector = key('document', 'sector', args.id)
if call('HGET', sector, 'settings') ~= args.read then return 0 end
call('HSET', sector, 'settings', args.settings)
audit('changed', nil, nil, {sector_id = args.id, before = args.before, after = args.after})
return 1
