-- Opens a backup's journal, keeps it for some seconds more, or without `seconds` closes it.
-- A list cannot be empty, so its first entry stands for nothing. Returns 0 if it is not there.
local running, own = key('backup', 'running'), key('backup', 'journal', args.id)
if args.open then
  call('RPUSH', own, '')
  call('SADD', running, args.id)
end
local kept = args.seconds and call('PEXPIRE', own, args.seconds * 1000) or call('UNLINK', own)
for _, id in ipairs(call('SMEMBERS', running)) do
  if call('EXISTS', key('backup', 'journal', id)) == 0 then call('SREM', running, id) end
end
return kept
