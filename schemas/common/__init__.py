"""What every request and answer is made of: base fields, problems, lists and limits."""
