"""Where a call is: the address base, and the way from a caller's words to a location. docs/places.md is its manual."""
