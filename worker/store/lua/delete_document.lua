-- Deletes a thing and its children, and cancels their jobs. Expiry spares what is still in use.
local function job_of(kind, id)
  local job_id = call('HGET', key('document', kind, id), 'job')
  return job_id and read_job(job_id)
end

-- Takes the sector from a key or an invitation, and tells whether it had it.
local function lose_sector(holder, id)
  local others = {}
  for _, each in ipairs(holder.sector_ids or {holder.sector_id}) do
    if each ~= id then table.insert(others, each) end
  end
  if #others == #(holder.sector_ids or {holder.sector_id}) then return false end
  if #others > 0 then holder.sector_ids = others else holder.revoked_at = args.revoked_at end
  return true
end

-- Its keys must not open a later sector of the same id. The operator's map of groups decides for sign-ins.
local function end_sector(id)
  for _, hash in ipairs({key('keys'), key('invitations')}) do
    local stored = call('HGETALL', hash)
    for index = 1, #stored, 2 do
      local holder = cjson.decode(stored[index + 1])
      if not (holder.revoked_at or holder.signs_in) and lose_sector(holder, id) then
        call('HSET', hash, stored[index], cjson.encode(holder))
      end
    end
  end
  call('UNLINK', key('orders', id), key('nights', id), key('reports', id), key('receipts', id), key('contacts', id))
  audit('deleted', nil, nil, {sector_id = id})
end

local function delete(kind, id)
  local job = job_of(kind, id)
  if job and job.made_id == id then
    if under_way(job) then end_job(job, 'cancelled') end
    call('HDEL', key('job', job.id), 'has_result')
  end
  local parent, idempotency = unpack(call('HMGET', key('document', kind, id), 'parent', 'idempotency'))
  if parent then call('ZREM', key('documents', kind, parent), id) end
  if kind == 'schedule' then audit(args.ended_before and 'expired' or 'deleted', id, parent) end
  if kind == 'sector' then end_sector(id) end
  if idempotency then call('DEL', key('idempotency', idempotency)) end
  call('ZREM', key('documents', kind), id)
  call('UNLINK', key('document', kind, id))
end

local function in_use()
  local job = job_of(args.kind, args.id)
  if job and (under_way(job) or tonumber(job.ended) >= args.ended_before) then return true end
  for _, child in ipairs(args.children) do
    if call('EXISTS', key('documents', child, args.id)) == 1 then return true end
  end
end

if call('EXISTS', key('document', args.kind, args.id)) == 0 then return 'not_found' end
if args.ended_before and in_use() then return 'kept' end
upgrade()
for _, child in ipairs(args.children) do
  for _, id in ipairs(call('ZRANGE', key('documents', child, args.id), 0, -1)) do delete(child, id) end
end
delete(args.kind, args.id)
return 'deleted'
