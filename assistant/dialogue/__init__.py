"""The events of a call in, an assessment out."""
