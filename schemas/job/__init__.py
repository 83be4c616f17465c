"""The job: work that was accepted."""
