"""What the map shows with no network. Nothing is read until a map asks for it."""
