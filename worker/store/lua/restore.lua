-- Puts the keys that were loaded under `stage` in the place of all others.
local staged = keys_like(args.stage .. '*')
if #staged ~= args.count then return 'disturbed' end

local present = lasting_keys()
if #present > 0 and not args.replace then return 'occupied' end
for _, name in ipairs(present) do redis.call('UNLINK', name) end
for _, name in ipairs(staged) do redis.call('RENAME', name, key(string.sub(name, #args.stage + 1))) end
return 'restored'
