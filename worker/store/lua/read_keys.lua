-- @read-only
-- For each of `names` that a backup holds: {name, type, milliseconds to live, items}. Items come only if they are few.
-- With no arguments it reads every key whole.
local most_items, most_bytes = args.most_items or math.huge, args.most_bytes or math.huge

local function few_items(name, kind)
  if kind == 'string' then return {call('GET', name)} end
  if kind == 'zset' and call('ZCARD', name) <= most_items then return call('ZRANGE', name, 0, -1, 'WITHSCORES') end
  if kind ~= 'hash' or call('HLEN', name) > most_items then return {} end
  local size = 0
  for _, field in ipairs(call('HKEYS', name)) do size = size + call('HSTRLEN', name, field) end
  return size <= most_bytes and call('HGETALL', name) or {}
end

local found = {}
for _, name in ipairs(args.names or lasting_keys()) do
  local kind = is_lasting(name) and call('TYPE', name).ok or 'none'
  if kind ~= 'none' then table.insert(found, {name, kind, call('PTTL', name), few_items(name, kind)}) end
end
return found
