"""Numbers, durations and speakers' names, written in French for pages and messages."""

SPEAKERS = {"caller": "Appelant", "operator": "Opérateur"}


def number(count: int) -> str:
    """A count with its thousands separated: "12 500"."""
    return f"{count:,}".replace(",", "\u202f")


def percent(share: float) -> str:
    """A share as a percentage, never 0 nor 100, as the console shows a confidence: "42 %", "> 99 %"."""
    if share > 0.99:
        return ">\u00a099\u00a0%"
    if share < 0.01:
        return "<\u00a01\u00a0%"
    return f"{round(share * 100)}\u00a0%"


def duration(seconds: float) -> str:
    """A length of time: "45 s", "1 min 05"."""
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
