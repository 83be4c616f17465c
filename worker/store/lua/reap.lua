-- Takes back the jobs whose leases have run out. Returns their ids.
local lapsed = call('ZRANGE', key('leases'), '-inf', args.now or now_plus(0), 'BYSCORE')
for _, id in ipairs(lapsed) do
  crash(read_job(id), args.problem, args.most_crashes)
end
return lapsed
