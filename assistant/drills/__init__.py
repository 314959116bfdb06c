"""Exercises: scenarios, the caller that the assistant plays, marks, and the casualty table."""
