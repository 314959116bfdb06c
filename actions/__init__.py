"""Rasa custom actions, thin over the assistant. `script/rasa run` serves them."""
