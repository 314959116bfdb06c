"""A typed, validated view of domain/."""
