-- Records a reading. The scripts that make and delete a schedule record that themselves.
if not call('SET', key('seen', args.sight), 1, 'NX', 'EX', args.seconds) then return end
audit(args.action, args.schedule_id, args.game_id, args.more)
