"""Chat and voice assistant for the call takers of French fire services."""
