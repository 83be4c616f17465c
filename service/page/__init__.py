"""The planner's page, and a patrol's."""
