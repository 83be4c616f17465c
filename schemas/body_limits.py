"""The largest JSON bodies that are read. docs/limits.md states every limit."""

MIB = 2**20

GAME_BYTES = 256 * MIB
REGION_BYTES = 128 * MIB
EVALUATION_BYTES = 64 * MIB
OTHER_BYTES = MIB

NESTING = 32
# Parsed, `{},` takes over twenty times its three bytes, so a body's size alone would not bound memory.
CONTAINERS = 4_000_000
VALUES = 16_000_000
