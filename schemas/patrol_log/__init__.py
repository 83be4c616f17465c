"""A patrol log: watches that Ronda did not order."""
