-- @new-work
-- Makes a draft the next revision, by copying its parts `put:FIELD` into the sector's orders.
local sector, orders = key('document', 'sector', args.id), key('orders', args.id)
local draft = key('document', 'draft', args.draft_id)

if redis.call('HGET', draft, 'parent') ~= args.id then return 'no_draft' end
if args.request and redis.call('HGET', draft, 'published_by_request') == args.request then return 'repeated' end
if tonumber(redis.call('HGET', sector, 'revision')) ~= args.base_revision then return 'stale' end
if args.publish_by and tonumber(now_plus(0)) >= args.publish_by * 1e6 then return 'begun' end

local revision = redis.call('HINCRBY', sector, 'revision', 1)
for _, name in ipairs(redis.call('HKEYS', draft)) do
  local field = string.match(name, '^part:put:(.+)')
  if field then
    redis.call('HSET', orders, field, redis.call('HGET', draft, name))
    redis.call('HDEL', draft, name)
  end
end
for _, date in ipairs(args.dates) do redis.call('ZADD', key('nights', args.id), date[1], date[2]) end
redis.call('HSET', orders, 'revision:' .. revision, args.record)
redis.call('HSET', orders, 'draft:' .. revision, redis.call('HGET', draft, 'part:draft'))

local summary = cjson.decode(redis.call('HGET', draft, 'result_summary'))
summary.published_as = revision
redis.call('HSET', draft, 'result_summary', cjson.encode(summary))
if args.request then redis.call('HSET', draft, 'published_by_request', args.request) end

for index, url in ipairs(args.callback_urls) do
  local id = args.draft_id .. '_' .. index
  redis.call('HSET', key('notice', id), 'callback_url', url, 'body', args.notice)
  redis.call('ZADD', key('callbacks'), now_plus(0), id)
end
audit('published', args.schedule_id, nil, {sector_id = args.id, revision = revision, draft_id = args.draft_id})
return 'published'
