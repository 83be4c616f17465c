"""The game as arrays, and how attackers answer a coverage."""
