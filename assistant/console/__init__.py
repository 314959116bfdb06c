"""The page on which a call taker takes a call."""
