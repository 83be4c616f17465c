-- Forgets a job that has ended; to expire, before `ended_before`. What it made stays.
local job = read_job(args.id)
if not job then return 'not_found' end
if under_way(job) then return 'under_way' end
if args.ended_before and tonumber(job.ended) >= args.ended_before then return 'kept' end

for _, kind in ipairs({'all', job.kind}) do
  call('ZREM', key('jobs', kind, 'all'), job.id)
  call('ZREM', key('jobs', kind, job.status), job.id)
end
call('ZREM', key('callbacks'), job.id)
if job.idempotency then call('DEL', key('idempotency', job.idempotency)) end
call('DEL', key('job', job.id))
return 'deleted'
