"""What a caller may see of a sector, for the routes that serve and export it."""
