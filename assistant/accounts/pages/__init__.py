"""The pages for logging in, and the administrator's."""
