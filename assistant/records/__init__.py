"""Stored calls, and the documents built from them."""
