"""The HTTP API, the command line and the planner's page."""
