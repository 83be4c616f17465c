-- The record stays, so that revoking the last key does not bring keyless use back.
local digest = call('HGET', key('key_names'), args.name)
if not digest then return 0 end
local record = cjson.decode(call('HGET', key('keys'), digest))
if record.revoked_at then return 1 end
record.revoked_at = args.revoked_at
call('HSET', key('keys'), digest, cjson.encode(record))
if args.key_name then audit_person('deleted', 'removed', record) end
return 1
