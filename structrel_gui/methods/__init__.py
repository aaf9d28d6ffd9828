"""The analysis methods, and the events and the result that they share."""
