"""Scenarios, scoring and mass-casualty exercises."""
