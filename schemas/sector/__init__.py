"""The sector: a stretch of border under one command, with its orders and their drafts."""
