-- The record stays, so that revoking the last key does not bring keyless use back.
local digest = call('HGET', key('key_names'), args.name)
if not digest then return 0 end
local record = cjson.decode(call('HGET', key('keys'), digest))
record.revoked_at = record.revoked_at or args.revoked_at
call('HSET', key('keys'), digest, cjson.encode(record))
return 1
