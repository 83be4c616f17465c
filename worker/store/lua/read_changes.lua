-- Takes entries from a backup's journal, and says how each now stands: {name, type, milliseconds to live, items}.
-- Returns whether that was all, and those. The type "large" leaves a field to be fetched by itself.
local own = key('backup', 'journal', args.id)
if call('EXISTS', own) == 0 then return nil end

local function as_it_stands(entry)
  local split = string.find(entry, '\0', 1, true)
  local name = split and string.sub(entry, 1, split - 1) or entry
  local kind, item = call('TYPE', name).ok, split and string.sub(entry, split + 1)
  if kind == 'string' then return {name, kind, call('PTTL', name), {call('GET', name)}} end
  -- Whatever has been written to a key since it was deleted has later entries of its own.
  if kind == 'none' or not item then return {name, 'dropped', -1, {}} end
  if kind == 'zset' then
    local score = call('ZSCORE', name, item)
    return score and {name, kind, -1, {item, score}} or {name, 'removed', -1, {item}}
  end
  if call('HSTRLEN', name, item) > args.most_bytes then return {name, 'large', -1, {item}} end
  local value = call('HGET', name, item)
  return value and {name, kind, -1, {item, value}} or {name, 'deleted', -1, {item}}
end

local changes, size, whole = {}, 0, true
for _, entry in ipairs(call('LRANGE', own, 1, args.most_items)) do
  local change = as_it_stands(entry)
  table.insert(changes, change)
  size, whole = size + #(change[4][2] or ''), whole and change[2] ~= 'large'
  if size > args.most_bytes then break end
end
call('LTRIM', own, #changes, -1)
return {whole and call('LLEN', own) == 1 and 1 or 0, changes}
