-- Takes a notice that is due: a job's, or a revision's, which has its body. Should the sender die, it falls due again.
local id = call('ZRANGE', key('callbacks'), '-inf', now_plus(0), 'BYSCORE', 'LIMIT', 0, 1)[1]
if not id then return nil end
call('ZADD', key('callbacks'), now_plus(args.seconds), id)
local body = call('HGET', key('notice', id), 'body')
local record = key(body and 'notice' or 'job', id)
local tries = call('HINCRBY', record, 'callback_tries', 1)
return {id, call('HGET', record, 'callback_url'), tries, body}
