"""Measures the assistant on labelled calls."""
