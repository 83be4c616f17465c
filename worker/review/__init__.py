"""From a sector's orders and reports to its review. docs/method/evaluation.md gives the methods."""
