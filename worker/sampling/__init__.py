"""From a coverage to a mixed strategy, and from that to schedules."""
