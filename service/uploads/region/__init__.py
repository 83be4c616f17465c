"""Reads the files that a region is made from."""
