"""A turn of a call in, natures and facts out."""

from assistant.understanding.reader import Reader

__all__ = ["Reader"]
