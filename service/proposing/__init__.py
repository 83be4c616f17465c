"""Proposes a region: who staffs each post, who pairs with whom, and which crimes there are."""
