-- @read-only
-- The latest reports of these shifts, a line each.
local found = {}
for _, shift_id in ipairs(args.shift_ids) do
  found[#found + 1] = call('HGET', key('reports', args.id), shift_id) or nil
end
return table.concat(found, '\n')
