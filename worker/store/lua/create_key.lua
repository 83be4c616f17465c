-- A name is never used twice.
if args.sector_id and call('EXISTS', key('document', 'sector', args.sector_id)) == 0 then
  return 'no_sector'
end
if call('HSETNX', key('key_names'), args.name, args.digest) == 0 then return 'name_taken' end
upgrade()
call('HSET', key('keys'), args.digest, args.key)
return 'created'
