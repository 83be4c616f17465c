-- @read-only
if stored_format == '2' then return drafted_in_format_2()[args.id] end
return call('HEXISTS', key('document', 'schedule', args.id), 'drafted')
