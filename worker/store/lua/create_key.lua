-- A name is never used twice.
local record = cjson.decode(args.key)
if not sectors_exist(record) then return 'no_sector' end
if call('HSETNX', key('key_names'), record.name, args.digest) == 0 then return 'name_taken' end
upgrade()
call('HSET', key('keys'), args.digest, args.key)
return 'created'
