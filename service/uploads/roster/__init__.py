"""The upload of a roster."""
