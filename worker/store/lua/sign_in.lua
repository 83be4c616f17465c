-- Begins a sign-in, with the rights that the person's groups now give. Returns 0 if he was removed.
local person, stored = cjson.decode(args.person), call('HGET', key('keys'), args.field)
local known = stored and cjson.decode(stored)
if known and known.revoked_at then return 0 end
if known then
  person.name, person.created_at, person.readmissions = known.name, known.created_at, known.readmissions
else
  person.name = claim_name(person.name, args.field)
end
call('HSET', key('keys'), args.field, cjson.encode(person))
local sign_in = {field = args.field, readmissions = person.readmissions or 0, expires_at = args.expires_at}
call('SET', key('sign_in', args.digest), cjson.encode(sign_in), 'EX', args.seconds)
args.key_name = person.name
audit_person('created', 'signed_in', person)
return 1
