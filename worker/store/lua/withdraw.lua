local stored = call('HGET', key('invitations'), args.digest)
if not stored then return end
call('HDEL', key('invitations'), args.digest)
audit_person('deleted', 'withdrawn', cjson.decode(stored))
