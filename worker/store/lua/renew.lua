-- Extends an attempt's lease, and records its progress.
local job = held_job(args.id, args.attempt)
if not job then return 0 end
call('ZADD', key('leases'), now_plus(args.lease_seconds), job.id)
if args.progress then write_job(job, 'progress', args.progress) end
return 1
