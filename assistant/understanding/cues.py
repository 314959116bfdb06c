"""Facts as the words give them."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from assistant.doctrine.conditions import Value
from assistant.understanding.grammar import Mood, Reply


@dataclass(frozen=True, slots=True)
class Cue:
    """A fact, and the characters of the text that give it."""

    fact: str
    value: Value
    start: int
    end: int
    mood: Mood = "stated"
    # Said with a denial: "il ne respire pas ?" is agreed to by "non" as well as by "oui".
    negative: bool = False
    # Follows "enfin", "finalement" or the like.
    corrects: bool = False
    # False for a mere sign of the fact: "non" to "il pleure ?" does not make him unconscious.
    deniable: bool = True
    # Among several values of a fact in one line, the lowest rank wins.
    rank: int = 0


def once_answered(question: Iterable[Cue], reply: Reply) -> list[Cue]:
    """What the cues of a question become, given the reply."""
    cues = []
    for cue in question:
        if cue.mood == "unreal" or reply == "unknown":
            continue
        agreed = reply != "contradiction" if cue.negative else reply != "no"
        if agreed:
            cues.append(replace(cue, mood="stated"))
        elif isinstance(cue.value, bool) and cue.deniable:
            cues.append(replace(cue, mood="stated", value=not cue.value))
    return cues
