"""The report: what became of a shift."""
