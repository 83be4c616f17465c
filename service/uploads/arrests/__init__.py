"""The upload of an arrest file."""
