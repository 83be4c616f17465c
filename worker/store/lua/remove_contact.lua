local contacts = key('contacts', args.id)
if call('HEXISTS', contacts, 'contact:' .. args.contact_id) == 0 then return 0 end
for _, field in ipairs(call('HKEYS', contacts)) do
  if string.find(field, args.contact_id, 1, true) then call('HDEL', contacts, field) end
end
if call('HLEN', contacts) == 1 then call('DEL', contacts) end
audit('changed', nil, nil, {sector_id = args.id, event = 'contact_removed'})
return 1
