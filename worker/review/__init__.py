"""From a sector's orders and reports to its review. docs/review.md gives the methods."""
