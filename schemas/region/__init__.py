"""The region: a border, with what is needed to estimate its payoffs."""
