-- Starts an attempt at the oldest job in a queue.
local id = call('ZRANGE', key('waiting', args.queue), 0, 0)[1]
if not id then return nil end
local job = read_job(id)
set_status(job, 'running')
job.attempt = call('HINCRBY', key('job', id), 'attempt', 1)
write_job(job, 'started', now_plus(0), 'lease_seconds', args.lease_seconds)
call('ZADD', key('leases'), now_plus(args.lease_seconds), id)
return cjson.encode(job)
