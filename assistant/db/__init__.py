"""The database, on SQLite or PostgreSQL: connection, migrations, backup, restore and move."""
