"""Reports as a table: the orders as they were exported, with columns added."""
