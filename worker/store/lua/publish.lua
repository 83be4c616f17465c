-- @new-work @revisions
-- Makes a draft the next revision, by copying its parts `put:FIELD` into the sector's orders.
local sector, orders = key('document', 'sector', args.id), key('orders', args.id)
local draft = key('document', 'draft', args.draft_id)

if call('HGET', draft, 'parent') ~= args.id then return 'no_draft' end
if args.request and call('HGET', draft, 'published_by_request') == args.request then return 'repeated' end
if tonumber(call('HGET', sector, 'revision')) ~= args.base_revision then return 'stale' end
allow_for_failover(args.id, promotion())
if last_number(sector) + 1 ~= args.revision then return 'set_back' end
if args.publish_by and tonumber(now_plus(0)) >= args.publish_by * 1e6 then return 'begun' end

local revision = args.revision
call('HSET', sector, 'revision', revision)
for _, name in ipairs(call('HKEYS', draft)) do
  local field = string.match(name, '^part:put:(.+)')
  if field then
    call('HSET', orders, field, call('HGET', draft, name))
    call('HDEL', draft, name)
  end
end
for _, date in ipairs(args.dates) do call('ZADD', key('nights', args.id), date[1], date[2]) end
call('HSET', orders, 'revision:' .. revision, args.record)
call('HSET', orders, 'draft:' .. revision, call('HGET', draft, 'part:draft'))

local summary = cjson.decode(call('HGET', draft, 'result_summary'))
summary.published_as = revision
call('HSET', draft, 'result_summary', cjson.encode(summary))
if args.request then call('HSET', draft, 'published_by_request', args.request) end

for index, url in ipairs(args.callback_urls) do notify(args.draft_id .. '_' .. index, url, args.notice) end
audit('published', args.schedule_id, nil, {sector_id = args.id, revision = revision, draft_id = args.draft_id})
return 'published'
