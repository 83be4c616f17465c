-- @read-only
-- Every key as it is at this moment, as {name, type, milliseconds to live, items, names of parts}.
-- What is large and never changes is left to be fetched afterwards: documents' parts, and the audit log.
-- Given `copied`, by key and then by field, it leaves out only those parts.
local readers = {
  string = function(name) return {redis.call('GET', name)} end,
  hash = function(name) return redis.call('HGETALL', name) end,
  zset = function(name) return redis.call('ZRANGE', name, 0, -1, 'WITHSCORES') end,
  set = function(name) return redis.call('SMEMBERS', name) end,
  list = function(name) return redis.call('LRANGE', name, 0, -1) end,
}

local function read_document(name)
  local items, parts = {}, {}
  for _, field in ipairs(redis.call('HKEYS', name)) do
    local copied = args.copied and args.copied[name] and args.copied[name][field]
    if starts_with(field, 'part:') and (copied or not args.copied) then
      table.insert(parts, field)
    else
      table.insert(items, field)
      table.insert(items, redis.call('HGET', name, field))
    end
  end
  return items, parts
end

local found = {}
for _, name in ipairs(lasting_keys()) do
  local kind = redis.call('TYPE', name).ok
  local items, parts = {}, {}
  if name == key('audit') then
    items = redis.call('ZRANGE', name, -1, -1, 'WITHSCORES')
  elseif kind == 'hash' and starts_with(name, key('document', '')) then
    items, parts = read_document(name)
  else
    items = readers[kind](name)
  end
  table.insert(found, {name, kind, redis.call('PTTL', name), items, parts})
end
return found
