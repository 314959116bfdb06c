"""Retraining the model on supervisors' corrections."""
