"""What the patrols can legally cover."""
