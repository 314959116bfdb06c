"""What dispatch receives: the CISU message, the outbox and the webhook."""
