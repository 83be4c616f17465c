"""Runs GDAL and calamine in a process of their own, which can open no file and no socket."""
