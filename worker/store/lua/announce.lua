-- Says that a worker is ready for some seconds more, and forgets those that have gone quiet.
call('ZADD', key('workers', args.queue), now_plus(args.seconds), args.worker)
call('ZREMRANGEBYSCORE', key('workers', args.queue), '-inf', now_plus(0))
