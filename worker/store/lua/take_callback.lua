-- Takes a notice that is due: a job's, or a revision's, which has its body. Should the sender die, it falls due again.
local id = redis.call('ZRANGE', key('callbacks'), '-inf', now_plus(0), 'BYSCORE', 'LIMIT', 0, 1)[1]
if not id then return nil end
redis.call('ZADD', key('callbacks'), now_plus(args.seconds), id)
local body = redis.call('HGET', key('notice', id), 'body')
local record = key(body and 'notice' or 'job', id)
local tries = redis.call('HINCRBY', record, 'callback_tries', 1)
return {id, redis.call('HGET', record, 'callback_url'), tries, body}
