"""The largest game that is accepted. docs/limits.md states every limit."""

ID_LENGTH = 200
NAME_LENGTH = 1_000
PRECINCTS = 50_000
PAIRINGS = 200_000
TARGETS = 200_000
SLOTS = 400_000
ATTACKERS = 100
PAYOFFS = 2_000_000  # slots times attacker types
PAIR_SLOTS = 5_000_000  # over all pairings, the slots that each could guard
SHIFTS = 100
RULES = 10_000
REQUIRE_RULES_PER_PAIRING = 16  # meeting them is a hitting-set problem, exponential in their number
MAGNITUDE = 1e100  # of a payoff, so that sums and products stay finite
TIME_LIMIT_SECONDS = 86_400
FAULTS = 1_000  # listed in one answer
