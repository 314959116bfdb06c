"""Rasa's custom actions, a thin layer over the assistant. `script/rasa run` serves them."""
