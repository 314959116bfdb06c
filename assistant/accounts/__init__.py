"""Who may do what: accounts, API tokens, logins, and the log of who read which call."""
