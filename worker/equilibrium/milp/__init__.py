"""Integer programs in CBC, and the incumbent that they try to beat."""
