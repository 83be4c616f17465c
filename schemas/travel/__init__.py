"""How far stations travel."""
