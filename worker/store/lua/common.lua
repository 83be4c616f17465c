-- Precedes every script. The store has these keys, each after "ronda:". Times are microseconds since 1970.
--
--   format                    the number of this layout
--   clock                     the counter that puts things and audit entries in order. It tells no time.
--   document:KIND:ID          hash: created, summary, result_summary, parent, job, job_status, part:NAME...
--   documents:KIND[:PARENT]   ids by number
--   job:ID                    hash: kind, queue, status, number, times, attempt, crashes, progress, error...
--   input:ID                  hash: what a job needs only until it ends
--   jobs:KIND:STATUS          ids by number; either may be "all"
--   waiting:QUEUE             queued jobs by number
--   leases                    running jobs by the time at which their worker is given up for lost
--   idempotency:DIGEST        hash: fingerprint, id; it goes when its job or region goes
--   callbacks                 ended jobs by the time at which their notice is next due
--   workers:QUEUE             workers by the time at which they are given up for lost
--   totals                    hash of counters for /metrics
--   keys                      hash: the SHA-256 of an API key -> JSON of its name, role, precincts and times
--   key_names                 hash: a key's name -> its SHA-256
--   audit                     entries, each JSON, by number
--   restoring:...             a backup while it is being loaded, and the lease of whoever loads it
--   celery:...                Celery's messages
--
-- These are what format 2 adds to format 1, with the keys whose field in `keys` starts with "limited:".
--
--   document:sector:ID        hash: created, settings, revision
--   orders:SECTOR             hash: standing, night:DATE, revision:N, draft:N, and copies of what they came from
--   nights:SECTOR             the dates that have orders
--   reports:SECTOR            hash: SHIFT -> its latest report, earlier:SHIFT, request:DIGEST
--   notice:ID                 hash: callback_url, body and tries of a revision's notice, listed in `callbacks`
--
-- Format 3 adds `drafted` to a schedule; `skipped`, `promotion` and `setup_version` to a sector; `undone`,
-- `directions`, setup:given, setup:taken, their setup_head: and setup_change:N to its orders; `sectors` to a thing,
-- a job or an audit entry that belongs to some; the keys whose field starts with "scoped:"; and:
--
--   seen:DIGEST               a reading that the audit log has, until a repeat is worth entering again
--   invitations               hash: the SHA-256 of a code -> JSON of the invitation
--   sign_in:DIGEST            the field in `keys` of whoever signed in through the provider, until that expires
--   last_seen                 hash: a key's name -> when it was last used
--   receipts:SECTOR           hash: PRECINCT -> JSON of the last revision that it has seen
--   contacts:SECTOR           hash: contact:ID, delivery:ID, told:ID:TOPIC, and the last revision told of
--   backup:running            the ids of the backups under way
--   backup:journal:ID         list: what has changed since one began, as KEY or KEY\0FIELD

local args = cjson.decode(ARGV[1])

local function key(...)
  return 'ronda:' .. table.concat({...}, ':')
end

-- Running processes keep these for themselves, so no backup holds them.
local PASSING = {celery = true, workers = true, restoring = true, backup = true}

local function is_lasting(name)
  return not PASSING[string.match(name, '^ronda:([^:]*):')]
end

-- For each command that writes: the step from one field or member to the next, or 0 if it is of a whole key.
local WRITES = {HSET = 2, HSETNX = 2, HINCRBY = 2, HDEL = 1, ZADD = 1, ZREM = 1, SET = 0, INCR = 0, DEL = 0, UNLINK = 0}
local backups

local function journal(entry)
  for _, id in ipairs(backups) do redis.call('RPUSHX', key('backup', 'journal', id), entry) end
end

-- Scripts write through this, so that a backup under way learns what it must copy again.
local function call(command, ...)
  local step, words = WRITES[command], {...}
  if step then backups = backups or redis.call('SMEMBERS', key('backup', 'running')) end
  if step and #backups > 0 and is_lasting(words[1]) then
    if step == 0 then
      for index = 1, command == 'SET' and 1 or #words do journal(words[index]) end
    else
      for index = command == 'ZADD' and #words or 2, #words, step do journal(words[1] .. '\0' .. words[index]) end
    end
  end
  return redis.call(command, ...)
end

local stored_format = call('GET', key('format'))
if stored_format and stored_format ~= FORMAT and stored_format ~= '2' and stored_format ~= '1' then
  return redis.error_reply('FORMAT ' .. stored_format)
end

-- Lua would write a number this long with an exponent.
local function digits(number)
  return string.format('%.0f', number)
end

local function now_plus(seconds)
  local time = call('TIME')
  return digits(time[1] * 1e6 + time[2] + seconds * 1e6)
end

local function mark_drafted(schedule_id)
  local schedule = key('document', 'schedule', schedule_id)
  if call('EXISTS', schedule) == 1 then call('HSET', schedule, 'drafted', 1) end
end

-- Format 2 did not mark the schedules that were drafted from.
local function drafted_in_format_2()
  local ids = {}
  for _, id in ipairs(call('ZRANGE', key('documents', 'draft'), 0, -1)) do
    local schedule_id = cjson.decode(call('HGET', key('document', 'draft', id), 'summary')).schedule_id
    if type(schedule_id) == 'string' then ids[schedule_id] = true end
  end
  for _, id in ipairs(call('ZRANGE', key('documents', 'sector'), 0, -1)) do
    for _, field in ipairs(call('HKEYS', key('orders', id))) do
      local schedule_id = string.match(field, '^source:(.+)')
      if schedule_id then ids[schedule_id] = true end
    end
  end
  return ids
end

local function upgrade()
  if stored_format == FORMAT then return end
  for schedule_id in pairs(stored_format == '2' and drafted_in_format_2() or {}) do mark_drafted(schedule_id) end
  call('SET', key('format'), FORMAT)
  stored_format = FORMAT
end

-- Order never comes from the time, which can jump.
local function next_number()
  upgrade()
  return digits(call('INCR', key('clock')))
end

local function audit(action, schedule_id, game_id, more)
  local entry = {
    number = next_number(), at = now_plus(0), action = action, schedule_id = schedule_id, game_id = game_id,
    key_name = args.key_name, format = args.format, request_id = args.request_id,
  }
  if schedule_id then entry.sectors = call('HGET', key('document', 'schedule', schedule_id), 'sectors') or nil end
  for name, value in pairs(more or {}) do entry[name] = value end
  call('ZADD', key('audit'), entry.number, cjson.encode(entry))
end

-- `holder` is a key or an invitation. Its action is one that earlier clients know.
local function audit_person(action, event, holder)
  local sectors = holder.sector_ids and table.concat(holder.sector_ids, ' ')
  audit(action, nil, nil, {event = event, person = holder.name, role = holder.role, sector_id = holder.sector_id, sectors = sectors})
end

-- Takes a name for the key in this field of `keys`. A namesake gets a number.
local function claim_name(wanted, field)
  local name, number = wanted, 1
  while call('HSETNX', key('key_names'), name, field) == 0 do
    number = number + 1
    name = wanted .. ' (' .. number .. ')'
  end
  return name
end

local function sectors_exist(holder)
  for _, id in ipairs(holder.sector_ids or {holder.sector_id}) do
    if call('EXISTS', key('document', 'sector', id)) == 0 then return false end
  end
  return true
end

-- Queues a notice for a callback or a contact.
local function notify(id, url, body)
  call('HSET', key('notice', id), 'callback_url', url, 'body', body)
  call('ZADD', key('callbacks'), now_plus(0), id)
end

local function starts_with(text, prefix)
  return string.sub(text, 1, #prefix) == prefix
end

local function keys_like(pattern)
  local names, seen, cursor = {}, {}, '0'
  repeat
    local page = call('SCAN', cursor, 'MATCH', pattern, 'COUNT', 1000)
    for _, name in ipairs(page[2]) do
      if not seen[name] then table.insert(names, name) end
      seen[name] = true
    end
    cursor = page[1]
  until cursor == '0'
  return names
end

local function lasting_keys()
  local names = {}
  for _, name in ipairs(keys_like(key('*'))) do
    if is_lasting(name) then table.insert(names, name) end
  end
  return names
end

-- After ARGV[1] come names and bytes in turn.
local function write_blobs(hash, prefix, owner)
  owner = owner or ''
  for index = 2, #ARGV, 2 do
    if starts_with(ARGV[index], owner .. prefix) then
      call('HSET', hash, string.sub(ARGV[index], #owner + 1), ARGV[index + 1])
    end
  end
end

-- `new` has kind, id, summary, parent_id and sectors. Returns its key, its number and the time.
local function store_document(new, owner)
  local document, number, created = key('document', new.kind, new.id), next_number(), now_plus(0)
  if new.sectors then call('HSET', document, 'sectors', new.sectors) end
  if new.kind == 'schedule' then
    local again = call('EXISTS', key('documents', new.kind, new.parent_id)) == 1
    audit(again and 'resampled' or 'made', new.id, new.parent_id)
  end
  call('HSET', document, 'created', created, 'summary', new.summary)
  write_blobs(document, 'part:', owner)
  call('ZADD', key('documents', new.kind), number, new.id)
  if new.parent_id then
    call('HSET', document, 'parent', new.parent_id)
    call('ZADD', key('documents', new.kind, new.parent_id), number, new.id)
  end
  return document, number, created
end

local function read_job(id)
  local flat = call('HGETALL', key('job', id))
  if #flat == 0 then return nil end
  local job = {id = id}
  for index = 1, #flat, 2 do job[flat[index]] = flat[index + 1] end
  job.number = job.number or job.created  -- format 1 numbered by time, and the counter goes on from there
  return job
end

local function write_job(job, ...)
  call('HSET', key('job', job.id), ...)
end

local function under_way(job)
  return job.status == 'queued' or job.status == 'running'
end

-- The job, if this attempt still holds it.
local function held_job(id, attempt)
  local job = read_job(id)
  if job and job.status == 'running' and tonumber(job.attempt) == attempt then return job end
end

local function set_status(job, status)
  for _, kind in ipairs({'all', job.kind}) do
    if job.status then call('ZREM', key('jobs', kind, job.status), job.id) end
    call('ZADD', key('jobs', kind, status), job.number, job.id)
  end
  call('ZREM', key('leases'), job.id)
  if status == 'queued' then
    call('ZADD', key('waiting', job.queue), job.number, job.id)
  else
    call('ZREM', key('waiting', job.queue), job.id)
  end
  write_job(job, 'status', status)
  call('HSET', key('document', job.makes, job.made_id), 'job_status', status)
  job.status = status
end

local function end_job(job, status, problem)
  set_status(job, status)
  write_job(job, 'ended', now_plus(0))
  if problem then write_job(job, 'error', problem) end
  call('HDEL', key('job', job.id), 'progress')
  call('UNLINK', key('input', job.id))
  call('HINCRBY', key('totals'), job.kind .. ':' .. status, 1)
  if job.callback_url then call('ZADD', key('callbacks'), now_plus(0), job.id) end
end

-- It keeps its place at the head of the queue.
local function requeue(job)
  if job.cancel_asked then return end_job(job, 'cancelled') end
  call('HDEL', key('job', job.id), 'progress')
  set_status(job, 'queued')
end

local function crash(job, problem, most_crashes)
  call('HINCRBY', key('totals'), job.kind .. ':crashed', 1)
  local crashes = call('HINCRBY', key('job', job.id), 'crashes', 1)
  if crashes < most_crashes or job.cancel_asked then
    requeue(job)
  else
    end_job(job, 'failed', problem)
  end
end
