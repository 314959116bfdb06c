"""Rebuilds the classifier from nlu/phrases/."""
