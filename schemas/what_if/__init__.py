"""The what-if: a game's value with more or fewer patrols."""
