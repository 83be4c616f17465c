-- @revisions
-- Puts the keys that were loaded under `stage` in the place of all others.
local SPARE_REVISIONS = 1000

if call('GET', key('restoring', 'lease')) ~= args.stage then return 'disturbed' end
local present, used = lasting_keys(), {}
if #present > 0 and not args.replace then return 'occupied' end
for _, id in ipairs(call('ZRANGE', key('documents', 'sector'), 0, -1)) do
  used[id] = last_number(key('document', 'sector', id))
end

-- A backup under way would hold some of each store, so it loses its journal.
for _, id in ipairs(call('SMEMBERS', key('backup', 'running'))) do call('UNLINK', key('backup', 'journal', id)) end
call('UNLINK', key('backup', 'running'), key('restoring', 'lease'), key('restoring', 'begun'))
backups = {}
for _, name in ipairs(present) do call('UNLINK', name) end
for _, name in ipairs(keys_like(args.stage .. '*')) do call('RENAME', name, key(string.sub(name, #args.stage + 1))) end
stored_format = call('GET', key('format'))
-- They may have been used or ended since the backup.
for _, name in ipairs({key('invitations'), unpack(keys_like(key('sign_in', '*')))}) do call('UNLINK', name) end

-- The store that knew the last revision may be gone, but no sector has more of them than it is seconds old.
for _, id in ipairs(call('ZRANGE', key('documents', 'sector'), 0, -1)) do
  local sector = key('document', 'sector', id)
  local age = math.floor((now_plus(0) - call('HGET', sector, 'created')) / 1e6)
  skip_to(sector, math.max(SPARE_REVISIONS + age, last_number(sector) + 1, (used[id] or 0) + 1))
  notify_restored(id)
end
return 'restored'
