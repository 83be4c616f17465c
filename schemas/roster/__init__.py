"""The roster: who went where, legal or not."""
