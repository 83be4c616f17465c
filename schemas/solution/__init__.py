"""The solution and its mixed strategy."""
