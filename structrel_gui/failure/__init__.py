"""Failure elements and their safety margins: where mechanics and probability meet."""
