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
  args.key_name, args.request_id = cjson.decode(call('HGET', document, 'summary')).author, job.request_id
  if args.key_name == cjson.null then args.key_name = nil end
  for _, other in ipairs(args.by_products) do
    other.sectors = job.sectors
    call('HSET', (store_document(other, other.id .. ':')), 'job', job.id, 'job_status', job.status)
    if other.kind == 'schedule' then mark_drafted(other.id) end
  end
end
return job.status
