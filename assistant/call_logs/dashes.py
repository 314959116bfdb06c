"""Dialogues that name nobody and start each turn with a dash, as in a novel. A bulleted list is not one."""

import re
from collections.abc import Sequence
from itertools import pairwise

from assistant.call_logs.speakers import Speech, asks_or_instructs, is_greeting, says, vocabulary
from assistant.text import fold

_DASH = re.compile(r"\s*(?:>>|[-–—―](?![-–—―]))\s*")
_MAX_GREETING_WORDS = 6


def is_dash_dialogue(lines: Sequence[str]) -> bool:
    """Whether the dashes are turns: an operator opens the call, or is heard again and again."""
    turns = [line[dash.end() :].strip() for line in lines if (dash := _DASH.match(line))]
    if len(turns) < 2 or len(turns) < sum(bool(line.strip()) for line in lines) / 3:
        return False
    if _picks_up(turns[0]) or _picks_up(turns[1]):
        return sum(map(_picks_up, turns)) <= (len(turns) + 1) / 2
    signs = sum(_is_operator_phrase(turn) or _is_answered(turn, reply) for turn, reply in pairwise([*turns, ""]))
    return signs >= max(2, len(turns) / 5)


def dash_speech(lines: Sequence[Speech]) -> list[Speech]:
    """The lines with a voice in place of each dash. A line with no dash continues the turn above it.

    Two voices alternate. If the words show that they do not, the first only greets, asks and instructs.
    """
    turns = {index: line.text[dash.end() :] for index, line in enumerate(lines) if (dash := _DASH.match(line.text))}
    texts = list(turns.values())
    operator_voices = {rank % 2 for rank, text in enumerate(texts) if _picks_up(text) or _is_operator_phrase(text)}
    caller_voices = {rank % 2 for rank, text in enumerate(texts) if says(text, "caller_says")}
    alternate = len(operator_voices) < 2 and operator_voices.isdisjoint(caller_voices)
    speech = list(lines)
    for rank, (index, text) in enumerate(turns.items()):
        is_first_voice = rank % 2 == 0 if alternate else _picks_up(text) or asks_or_instructs(text)
        speech[index] = Speech("voix 1" if is_first_voice else "voix 2", text, lines[index].seconds)
    return speech


def _picks_up(text: str) -> bool:
    """Whether an operator answers the telephone so: "Les pompiers, bonjour"."""
    words = fold(text).split()
    says_hello = 0 < len(words) <= _MAX_GREETING_WORDS and words[-1] in vocabulary("hellos")
    return is_greeting(text) or (says_hello and says(text, "operator") and not says(text, "caller_says"))


def _is_operator_phrase(text: str) -> bool:
    return says(text, "operator_says") and not says(text, "caller_says")


def _is_answered(question: str, reply: str) -> bool:
    return question.endswith("?") and fold(reply).partition(" ")[0] in vocabulary("replies")
