"""The incident set: an imported arrest file."""
