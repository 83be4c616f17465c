-- Ends an attempt. Its result and the job's status change together. Returns the status.
local job = held_job(args.id, args.attempt)
if not job then return nil end

if args.outcome == 'handed_back' then
  requeue(job)
elseif args.outcome == 'crashed' then
  crash(job, args.problem, args.most_crashes)
else
  end_job(job, args.outcome, args.problem)
end

if args.summary and not under_way(job) then
  local document = key('document', job.makes, job.made_id)
  write_blobs(document, 'part:')
  call('HSET', document, 'result_summary', args.summary)
  write_job(job, 'has_result', 1)
end
return job.status
