"""The sensitivity: how much a plan depends on its estimate's parameters."""
