-- Gives a restore the sole right to its stage for some `seconds`, or without them takes that away.
-- Unless it `begins`, it must still have the right.
local lease = key('restoring', 'lease')
if not args.begins and call('GET', lease) ~= args.stage then return 0 end
if not args.seconds then return call('UNLINK', lease) end
call('SET', lease, args.stage, 'PX', math.ceil(args.seconds * 1000))
call('SET', key('restoring', 'begun'), 1)
return 1
