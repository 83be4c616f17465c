-- @new-work
-- Stores an invitation, and forgets those that have expired.
local invitation = cjson.decode(args.invitation)
if not sectors_exist(invitation) then return 'no_sector' end
local stored = call('HGETALL', key('invitations'))
for index = 1, #stored, 2 do
  if cjson.decode(stored[index + 1]).expires_at <= invitation.created_at then
    call('HDEL', key('invitations'), stored[index])
  end
end
if call('HLEN', key('invitations')) >= args.most then return 'too_many' end
call('HSET', key('invitations'), args.digest, args.invitation)
audit_person('created', 'invited', invitation)
return 'invited'
