-- @new-work
-- Returns 0 if the id is taken, unless by the request that is now repeated.
local sector = key('document', 'sector', args.id)
if redis.call('EXISTS', sector) == 1 then
  return args.request and redis.call('HGET', sector, 'request') == args.request and 1 or 0
end
redis.call('HSET', sector, 'created', now_plus(0), 'summary', '{}', 'settings', args.settings, 'revision', 0)
if args.request then redis.call('HSET', sector, 'request', args.request) end
redis.call('ZADD', key('documents', 'sector'), next_number(), args.id)
audit('created', nil, nil, {sector_id = args.id})
return 1
