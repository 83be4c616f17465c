-- @new-work
-- Stores a contact, and queues a first notice, by which a wrong address shows at once.
local revision, contacts = call('HGET', key('document', 'sector', args.id), 'revision'), key('contacts', args.id)
if not revision then return 'no_sector' end
call('HSETNX', contacts, 'revision', revision)
call('HSET', contacts, 'contact:' .. args.contact_id, args.contact)
call('HDEL', contacts, 'delivery:' .. args.contact_id)
notify(args.notice.id, args.notice.url, args.notice.body)
audit('changed', nil, nil, {sector_id = args.id, event = 'contact_added'})
return 'added'
