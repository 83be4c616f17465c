"""Tells a file's format from its bytes, unpacks it, and hands it to its reader."""
