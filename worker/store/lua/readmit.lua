-- Lets somebody who was removed sign in again. His earlier sign-ins stay void.
local field = call('HGET', key('key_names'), args.name)
local record = cjson.decode(call('HGET', key('keys'), field))
if not (record.signs_in and record.revoked_at) then return end
record.revoked_at, record.readmissions = nil, (record.readmissions or 0) + 1
call('HSET', key('keys'), field, cjson.encode(record))
audit_person('changed', 'readmitted', record)
