-- @revisions
-- A replica that was promoted may lack the last revisions of any sector.
local promoted = promotion()
for _, id in ipairs(promoted and call('ZRANGE', key('documents', 'sector'), 0, -1) or {}) do
  allow_for_failover(id, promoted)
end
