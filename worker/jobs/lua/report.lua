-- @new-work
-- Stores accounts, a line of JSON each. Returns an outcome, how many were stored, and how many of those correct.
-- A report is its version and stamp followed by the account's own text, so the two compare without decoding.
local reports = key('reports', args.id)
if redis.call('EXISTS', key('document', 'sector', args.id)) == 0 then return {'no_sector', 0, 0} end

if args.idempotency then
  local earlier = redis.call('HGET', reports, 'request:' .. args.idempotency)
  if earlier then return {earlier == args.fingerprint and 'repeated' or 'key_reused', 0, 0} end
  redis.call('HSET', reports, 'request:' .. args.idempotency, args.fingerprint)
end

local stored, counts, last = 0, {reported = 0, corrected = 0}, {}
for said in string.gmatch(ARGV[3], '{([^\n]+)') do
  local shift_id = string.match(said, '^"shift_id":"([^"]+)"')
  local latest = redis.call('HGET', reports, shift_id)
  if not latest or string.sub(latest, -#said) ~= said then
    local version, action = 1, 'reported'
    if latest then
      version, action = string.match(latest, '^{"version":(%d+)') + 1, 'corrected'
      local earlier = redis.call('HGET', reports, 'earlier:' .. shift_id)
      redis.call('HSET', reports, 'earlier:' .. shift_id, earlier and latest .. '\n' .. earlier or latest)
    end
    redis.call('HSET', reports, shift_id, '{"version":' .. version .. ',' .. args.stamp .. ',' .. said)
    stored, counts[action], last[action] = stored + 1, counts[action] + 1, shift_id
  end
end

for _, action in ipairs({'reported', 'corrected'}) do
  local count = counts[action]
  if count > 0 then
    audit(action, nil, nil, {sector_id = args.id, count = count, shift_id = count == 1 and last[action] or nil})
  end
end
return {'stored', stored, counts.corrected}
