"""Reads uploaded files as they are really saved. `table.open_table` serves any upload of a table."""
