"""Figures and speakers, as pages and messages write them."""

SPEAKERS = {"caller": "Appelant", "operator": "Opérateur"}


def number(count: int) -> str:
    return f"{count:,}".replace(",", "\u202f")


def percent(share: float) -> str:
    """As the console shows a confidence: never 0 nor 100."""
    figure = ">\u00a099" if share > 0.99 else "<\u00a01" if share < 0.01 else round(share * 100)
    return f"{figure}\u00a0%"
