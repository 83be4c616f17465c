return call('ZREM', key('audit'), unpack(args.entries))
