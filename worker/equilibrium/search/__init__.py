"""Branch and bound over the attackers' levels."""
