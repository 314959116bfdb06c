"""What is kept: calls, accounts and the outbox, on SQLite or PostgreSQL."""
