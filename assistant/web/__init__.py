"""What the routes of all features share: the server, middleware, errors, templates and monitoring."""
