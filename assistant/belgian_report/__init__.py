"""The Belgian intervention report of a call: its content, its rules, its storage and its exports."""
