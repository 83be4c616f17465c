-- Records a reading. The scripts that make and delete a schedule record that themselves.
local left = call('PTTL', key('seen', args.sight))
if left >= 0 and left <= 1000 * args.seconds then return end
call('SET', key('seen', args.sight), 1, 'EX', args.seconds)
audit(args.action, args.schedule_id, args.game_id, args.more)
