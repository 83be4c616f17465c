-- Returns 0 if the name was ever used.
if redis.call('HSETNX', key('key_names'), args.name, args.digest) == 0 then return 0 end
redis.call('SET', key('format'), FORMAT)
return redis.call('HSET', key('keys'), args.digest, args.key)
