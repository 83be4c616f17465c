"""The estimate: a game made from a region and its incidents."""
