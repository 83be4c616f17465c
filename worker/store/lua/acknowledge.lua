-- Records that some precincts have seen a revision, unless they had seen it or a later one.
if call('EXISTS', key('document', 'sector', args.id)) == 0 then return end
for _, precinct in ipairs(args.precincts) do
  local last = call('HGET', key('receipts', args.id), precinct)
  if not last or cjson.decode(last).revision < args.revision then
    upgrade()
    call('HSET', key('receipts', args.id), precinct, args.receipt)
  end
end
