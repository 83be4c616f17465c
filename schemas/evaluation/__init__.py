"""The evaluation: what a plan is worth."""
