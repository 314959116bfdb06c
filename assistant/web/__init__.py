"""The API, the pages and the chat channels."""
