"""Text in, ranked natures and facts out."""
