-- Turns an invitation into a key, if it is still as it was read. Returns the key's name.
if call('HGET', key('invitations'), args.digest) ~= args.invitation then return nil end
call('HDEL', key('invitations'), args.digest)
local record = cjson.decode(args.key)
record.name = claim_name(record.name, args.field)
call('HSET', key('keys'), args.field, cjson.encode(record))
args.key_name = record.name
audit_person('created', 'joined', record)
return record.name
