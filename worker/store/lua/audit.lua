-- Records a reading. The scripts that make and delete a schedule record that themselves.
audit(args.action, args.schedule_id, args.game_id, args.more)
