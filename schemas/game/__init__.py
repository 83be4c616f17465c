"""The game: precincts, pairings, targets, rules and attackers."""
