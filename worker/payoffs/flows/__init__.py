"""The paper's estimate: flows along roads, from a crime's origins to its arrests."""
