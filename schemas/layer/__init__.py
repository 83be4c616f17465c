"""A layer: one file of posts, stations, territories, roads or origins."""
