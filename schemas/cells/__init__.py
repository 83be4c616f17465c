"""What a cell of a user's file means. Every reader shares these grammars."""
