"""Contacts: where a sector's notices go."""
