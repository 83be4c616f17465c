call('HSET', key('last_seen'), args.name, now_plus(0))
