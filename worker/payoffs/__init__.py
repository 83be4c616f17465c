"""From arrests and a region to a game."""
