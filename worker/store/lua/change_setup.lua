-- @new-work
-- Gives a sector a setup, or takes it away. Returns 0 if the setup or the orders are no longer those that were read.
local sector, orders = key('document', 'sector', args.id), key('orders', args.id)
local revision, version = unpack(call('HMGET', sector, 'revision', 'setup_version'))
if tonumber(revision) ~= args.revision or tonumber(version or 0) + 1 ~= args.version then return 0 end

call('HSET', sector, 'setup_version', args.version)
call('HDEL', orders, 'setup:given', 'setup_head:given', 'directions')
write_blobs(orders, '')
audit('changed', nil, nil, {sector_id = args.id, setup_version = args.version})
return 1
