-- @new-work
-- Stores a new thing and, if one makes its result, the job. Returns an outcome and an id.
local own_id = args.job_id or args.id

if args.idempotency then
  local earlier = call('HMGET', key('idempotency', args.idempotency), 'fingerprint', 'id')
  if earlier[1] then
    return {earlier[1] == args.fingerprint and 'repeated' or 'key_reused', earlier[2]}
  end
end
if args.parent_id and call('EXISTS', key('document', args.parent_kind, args.parent_id)) == 0 then
  return {'no_parent', ''}
end
if args.longest_queue and call('ZCARD', key('waiting', args.queue)) >= args.longest_queue then
  return {'queue_full', ''}
end

local document, number, created = store_document(args)
if args.kind == 'draft' then
  audit('drafted', nil, nil, {sector_id = args.parent_id, draft_id = args.id})
  local schedule_id = cjson.decode(args.summary).schedule_id
  if type(schedule_id) == 'string' then mark_drafted(schedule_id) end
end

if args.job_id then
  local job = {
    id = args.job_id, kind = args.job_kind, queue = args.queue, number = number,
    makes = args.kind, made_id = args.id,
  }
  write_job(job, 'kind', job.kind, 'queue', job.queue, 'number', number, 'created', created, 'attempt', 0)
  write_job(job, 'makes', job.makes, 'made_id', job.made_id)
  for _, name in ipairs({'runner', 'parent_id', 'time_limit', 'callback_url', 'request_id', 'sectors'}) do
    if args[name] then write_job(job, name, args[name]) end
  end
  write_blobs(key('input', job.id), 'input:')
  call('HSET', document, 'job', job.id)
  call('ZADD', key('jobs', 'all', 'all'), number, job.id)
  call('ZADD', key('jobs', job.kind, 'all'), number, job.id)
  set_status(job, 'queued')
end

if args.idempotency then
  call('HSET', key('idempotency', args.idempotency), 'fingerprint', args.fingerprint, 'id', own_id)
  call('HSET', args.job_id and key('job', args.job_id) or document, 'idempotency', args.idempotency)
end
return {'created', own_id}
