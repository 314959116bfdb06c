"""Text in, ranked natures and facts out."""

from assistant.understanding.reader import Reader

__all__ = ["Reader"]
