-- Brings back deadlines that were set while the clock read ahead, and would otherwise not come for as long.
for _, id in ipairs(call('ZRANGE', key('leases'), 0, -1)) do
  local seconds = call('HGET', key('job', id), 'lease_seconds')
  if seconds then call('ZADD', key('leases'), 'LT', now_plus(seconds), id) end
end
local too_late = '(' .. now_plus(args.longest_pause)
for _, id in ipairs(call('ZRANGE', key('callbacks'), too_late, '+inf', 'BYSCORE')) do
  call('ZADD', key('callbacks'), now_plus(0), id)
end
call('ZREMRANGEBYSCORE', key('workers', args.queue), now_plus(args.longest_lease), '+inf')
