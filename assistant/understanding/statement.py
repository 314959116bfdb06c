"""A fact as one turn gives it."""

from dataclasses import dataclass

from assistant.doctrine.conditions import Value


@dataclass(frozen=True, slots=True)
class Statement:
    fact: str
    value: Value
    # The characters of the turn that give it.
    start: int
    end: int
    # A doubtful fact is used, and asked about.
    sure: bool = True
    # Surer still, in a turn that brings in nobody new: only such words lower an alarm.
    decisive: bool = True
    # The model sees some vital sign and this is only the likeliest: it adds nothing to a sign that is already up.
    guessed: bool = False
    # It is about another victim than the first one mentioned.
    other_victim: bool = False
