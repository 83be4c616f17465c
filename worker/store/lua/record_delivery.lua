local contacts = key('contacts', args.id)
if call('HEXISTS', contacts, 'contact:' .. args.contact_id) == 1 then
  call('HSET', contacts, 'delivery:' .. args.contact_id, args.delivery)
end
