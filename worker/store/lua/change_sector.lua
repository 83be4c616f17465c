-- Replaces a sector's settings. Returns 0 if there is no such sector.
local sector = key('document', 'sector', args.id)
if redis.call('EXISTS', sector) == 0 then return 0 end
redis.call('HSET', sector, 'settings', args.settings)
audit('changed', nil, nil, {sector_id = args.id})
return 1
