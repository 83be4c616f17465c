"""The schedule: periods drawn from a mixed strategy."""
