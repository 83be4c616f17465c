"""The review: what became of a sector's orders between two dates."""
