-- A running job is left to its worker, which has a best plan to store.
local job = read_job(args.id)
if not job then return end
if job.status == 'queued' then end_job(job, 'cancelled') end
if job.status == 'running' then write_job(job, 'cancel_asked', 1) end
