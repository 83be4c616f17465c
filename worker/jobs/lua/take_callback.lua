-- Takes a notice that is due. Should the sender die, it falls due again.
local id = redis.call('ZRANGE', key('callbacks'), '-inf', now_plus(0), 'BYSCORE', 'LIMIT', 0, 1)[1]
if not id then return nil end
redis.call('ZADD', key('callbacks'), now_plus(args.seconds), id)
local tries = redis.call('HINCRBY', key('job', id), 'callback_tries', 1)
return {id, redis.call('HGET', key('job', id), 'callback_url'), tries}
