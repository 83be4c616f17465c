-- A notice falls due again at `due`. Without that, it is done with.
if args.due then return call('ZADD', key('callbacks'), 'XX', args.due, args.id) end
call('ZREM', key('callbacks'), args.id)
call('DEL', key('notice', args.id))
