"""Random variables and the probabilities of events. Knows no structure."""
