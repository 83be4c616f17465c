"""What arrests and patrols' reports teach about each post, and the backtest of it."""
