-- @new-work
-- Stores reports, a line of JSON each, if the latest version of each shift is still that in `versions`.
local reports = key('reports', args.id)
if redis.call('EXISTS', key('document', 'sector', args.id)) == 0 then return 'no_sector' end

local request = args.idempotency and 'request:' .. args.idempotency
local fingerprint = request and redis.call('HGET', reports, request)
if fingerprint then return fingerprint == args.fingerprint and 'repeated' or 'key_reused' end

for shift_id, version in pairs(args.versions) do
  local latest = redis.call('HGET', reports, shift_id)
  if (latest and cjson.decode(latest).version or 0) ~= version then return 'overtaken' end
end
if request then redis.call('HSET', reports, request, args.fingerprint) end

local counts, last = {reported = 0, corrected = 0}, {}
for line in string.gmatch(ARGV[3], '[^\n]+') do
  local shift_id, action = cjson.decode(line).shift_id, 'reported'
  local latest = redis.call('HGET', reports, shift_id)
  if latest then
    local earlier = redis.call('HGET', reports, 'earlier:' .. shift_id)
    redis.call('HSET', reports, 'earlier:' .. shift_id, earlier and latest .. '\n' .. earlier or latest)
    action = 'corrected'
  end
  redis.call('HSET', reports, shift_id, line)
  counts[action], last[action] = counts[action] + 1, shift_id
end

for _, action in ipairs({'reported', 'corrected'}) do
  local count = counts[action]
  if count > 0 then
    audit(action, nil, nil, {sector_id = args.id, count = count, shift_id = count == 1 and last[action] or nil})
  end
end
return 'stored'
