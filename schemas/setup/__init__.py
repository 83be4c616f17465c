"""A sector's setup: all that its next plan is made from."""
