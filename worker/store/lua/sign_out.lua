call('DEL', key('sign_in', args.digest))
