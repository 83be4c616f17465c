"""The processes behind `ronda serve`, `ronda api` and `ronda worker`."""
