"""A proposal: a region put together from layers and arrest files."""
