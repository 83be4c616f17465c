"""Reads a unit's own log of past watches."""
