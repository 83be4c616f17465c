"""Formats that hold geographic features."""
