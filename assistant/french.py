"""Figures and speakers, as pages and messages write them."""

SPEAKERS = {"caller": "Appelant", "operator": "Opérateur"}


def number(count: int) -> str:
    return f"{count:,}".replace(",", "\u202f")


def percent(share: float) -> str:
    """As the console shows a confidence: never 0 nor 100."""
    figure = ">\u00a099" if share > 0.99 else "<\u00a01" if share < 0.01 else round(share * 100)
    return f"{figure}\u00a0%"


def duration(seconds: float) -> str:
    minutes, rest = divmod(max(0, round(seconds)), 60)
    return f"{minutes}\u00a0min\u00a0{rest:02}" if minutes else f"{rest}\u00a0s"


def stopwatch(seconds: float) -> str:
    """Time since a start: "1:05"."""
    minutes, rest = divmod(int(seconds), 60)
    return f"{minutes}:{rest:02}"


def interval(seconds: int) -> str:
    """How often: "chaque minute", "toutes les 2 minutes"."""
    minutes, rest = divmod(seconds, 60)
    if seconds == 60:
        return "chaque minute"
    return f"toutes les {seconds} secondes" if rest else f"toutes les {minutes} minutes"
