-- Queues each notice that its contact has not had. Any number of workers may ask at once.
local contacts = key('contacts', args.id)
if call('EXISTS', contacts) == 0 then return end
for _, notice in ipairs(args.notices) do
  local told = 'told:' .. notice.contact_id .. ':' .. notice.topic
  if call('HEXISTS', contacts, 'contact:' .. notice.contact_id) == 1 and (call('HGET', contacts, told) or '') < notice.as_of then
    call('HSET', contacts, told, notice.as_of)
    notify(notice.id, notice.url, notice.body)
  end
end
if args.revision > tonumber(call('HGET', contacts, 'revision')) then call('HSET', contacts, 'revision', args.revision) end
