"""The casualty table of a mass-casualty exercise."""
