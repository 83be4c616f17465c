-- @new-work
-- Stores reports, a line of JSON each, if the newest version of each shift is still that in `versions`.
local reports = key('reports', args.id)
if call('EXISTS', key('document', 'sector', args.id)) == 0 then return 'no_sector' end

local request = args.idempotency and 'request:' .. args.idempotency
local fingerprint = request and call('HGET', reports, request)
if fingerprint then return fingerprint == args.fingerprint and 'repeated' or 'key_reused' end

local function newest_version(line)
  local report = cjson.decode(line)
  return (report.differing and report.differing[#report.differing] or report).version
end

for shift_id, version in pairs(args.versions) do
  local latest = call('HGET', reports, shift_id)
  if (latest and newest_version(latest) or 0) ~= version then return 'overtaken' end
end
if request then call('HSET', reports, request, args.fingerprint) end

local counts, last = {reported = 0, corrected = 0}, {}
for line in string.gmatch(ARGV[3], '[^\n]+') do
  local report = cjson.decode(line)
  local shift_id, action = report.shift_id, 'reported'
  local latest = call('HGET', reports, shift_id)
  if latest and not report.differing then
    local earlier = call('HGET', reports, 'earlier:' .. shift_id)
    call('HSET', reports, 'earlier:' .. shift_id, earlier and latest .. '\n' .. earlier or latest)
    action = 'corrected'
  end
  call('HSET', reports, shift_id, line)
  counts[action], last[action] = counts[action] + 1, shift_id
end

for _, action in ipairs({'reported', 'corrected'}) do
  local count = counts[action]
  if count > 0 then
    audit(action, nil, nil, {sector_id = args.id, count = count, shift_id = count == 1 and last[action] or nil})
  end
end
return 'stored'
