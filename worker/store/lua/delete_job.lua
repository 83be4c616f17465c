-- Forgets a job that has ended; to expire, before `ended_before`. What it made stays.
local job = read_job(args.id)
if not job then return 'not_found' end
if under_way(job) then return 'under_way' end
if args.ended_before and tonumber(job.ended) >= args.ended_before then return 'kept' end

for _, kind in ipairs({'all', job.kind}) do
  redis.call('ZREM', key('jobs', kind, 'all'), job.id)
  redis.call('ZREM', key('jobs', kind, job.status), job.id)
end
redis.call('ZREM', key('callbacks'), job.id)
if job.idempotency then redis.call('DEL', key('idempotency', job.idempotency)) end
redis.call('DEL', key('job', job.id))
return 'deleted'
