-- Precedes the scripts that number revisions. A sector's `skipped` lists numbers that it must never use, as
-- FIRST-LAST, because the store went back in time and they may have named other orders.
local SKIPPED_AT_A_FAILOVER = 100

local function last_number(sector)
  local revision, skipped = unpack(call('HMGET', sector, 'revision', 'skipped'))
  return math.max(tonumber(revision or 0), tonumber(string.match(skipped or '0', '%d+$')))
end

local function skip_to(sector, last)
  local range = digits(last_number(sector) + 1) .. '-' .. digits(last)
  local skipped = call('HGET', sector, 'skipped')
  upgrade()
  call('HSET', sector, 'skipped', skipped and skipped .. ' ' .. range or range)
end

-- What tells this server's promotion from any other, if it was a replica and the ACL lets it be known.
local function promotion()
  local info = redis.pcall('INFO', 'replication')
  return type(info) == 'string' and string.match(info, 'master_replid2:0*([1-9a-f]%x*)') or nil
end

local function notify_restored(id)
  local settings, revision = unpack(call('HMGET', key('document', 'sector', id), 'settings', 'revision'))
  local url, data = cjson.decode(settings).callback_url, {sector_id = id, revision = tonumber(revision)}
  local body = cjson.encode({type = 'orders.restored', timestamp = args.timestamp, data = data})
  if url then notify(redis.sha1hex(id .. now_plus(0)), url, body) end
end

local function allow_for_failover(id, promoted)
  local sector = key('document', 'sector', id)
  if not promoted or call('EXISTS', sector) == 0 or call('HGET', sector, 'promotion') == promoted then return end
  call('HSET', sector, 'promotion', promoted)
  skip_to(sector, last_number(sector) + SKIPPED_AT_A_FAILOVER)
  notify_restored(id)
end
