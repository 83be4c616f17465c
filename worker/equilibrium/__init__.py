"""From a game to the coverage that the police should commit to."""
