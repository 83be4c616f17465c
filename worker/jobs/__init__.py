"""What a job is: its kinds, its intake, its queues, its attempts and its callbacks."""
