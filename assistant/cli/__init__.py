"""The `cta` command."""
