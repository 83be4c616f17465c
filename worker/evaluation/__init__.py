"""What plans are worth: against other attackers, beside baselines, and with more or fewer patrols."""
