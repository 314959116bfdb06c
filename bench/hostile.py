"""Texts made to send a pattern backtracking, given to all that reads a user's words."""

import gc
import time
from collections.abc import Callable
from contextlib import suppress

from assistant.call_logs.transcripts import turns_of_text
from assistant.dialogue import Assessor
from assistant.dialogue.conversation import converse
from assistant.dialogue.events import MAX_TEXT_LENGTH, Answer, Utterance
from assistant.doctrine.yaml_file import parse_yaml
from assistant.drills.casualties.parsing import is_table_entry
from assistant.drills.trainee_messages import is_order
from assistant.errors import CtaError
from assistant.novi_plan import ask, is_plan_question
from assistant.review.checks.definitions import load_checks
from assistant.review.training.masking import mask
from bench.measuring import Row, Rows, forgetful_assessor

# Each is repeated to the length wanted, then ended by a character that makes a match fail at the last moment.
UNITS = (
    *("a", "A", "é", "e\u0301", "\u0301", "1", " ", "\n", "\t", "-", "'", ".", ",", "?", ":", "(", "[", "<", "@", "🔥"),
    *("a ", "A ", "Aa ", "Aa-", "a.", "l'", "1 ", "1.", "1,", "1-", "06 ", "+33 ", "00:", "1e ", "a: ", "a:\n", "- "),
    *("ne ", "ne pas ", "pas de ", "si ", "oui ", "vingt ", "cent mille ", "rue ", "12 rue de la ", "3e étage ", "A7 "),
    *("feu ", "ne respire plus ", "il tire ", "2 UA ", "monsieur ", "je m'appelle ", "j'envoie ", "vous ", "appuyez "),
    *("Appelant : ", "1\n00:00:01,000 --> ", "combien de ", "inconscient mais "),
)
READERS: dict[str, Callable[[Assessor, str], object]] = {
    "a caller's line": lambda assessor, text: assessor.assess([Utterance(text=text)]),
    "an operator's line": lambda assessor, text: assessor.assess([Utterance(text=text, speaker="operator")]),
    "an address": lambda assessor, text: assessor.assess([Answer(question="address", value=text)]),
    "a chat message": lambda assessor, text: converse(assessor, [Utterance(text="feu de cuisine")], text),
    "a search for a code": lambda assessor, text: assessor.doctrine.search(text),
    "a question on the plan": lambda _, text: (is_plan_question(text), ask(text)),
    "a line in a drill": lambda _, text: (is_order(text), is_table_entry(text)),
    "a transcript": lambda _, text: turns_of_text(text),
    "the review's checks": lambda _, text: load_checks().recognise(text),
    "masking": lambda assessor, text: mask(text, assessor.reader),
    "YAML": lambda _, text: parse_yaml(text.encode(), "hostile.yml"),
}
# Ten times the text takes 10 times as long in linear time, and 100 in quadratic.
_MOST_GROWTH = 20
# Below this, a ratio is noise.
_NOTICEABLE_MS = 10


def hostile() -> Rows:
    for what, read in READERS.items():
        _milliseconds(read, "feu ", 100)
        slowest, steepest = (0.0, ""), (0.0, "")
        for unit in UNITS:
            long = _milliseconds(read, unit, MAX_TEXT_LENGTH)
            slowest = max(slowest, (long, unit))
            if long > _NOTICEABLE_MS:
                steepest = max(steepest, (_growth(read, unit, long), unit))
        growth = f"; at worst {steepest[0]:.0f} times a tenth of it, for {steepest[1]!r}" if steepest[0] else ""
        figure = f"{slowest[0]:.0f} ms at most, for {slowest[1]!r}{growth}"
        yield Row(f"hostile text as {what}", figure, f"under {_MOST_GROWTH} times", steepest[0] < _MOST_GROWTH)


def _growth(read: Callable[[Assessor, str], object], unit: str, long: float) -> float:
    short = _milliseconds(read, unit, MAX_TEXT_LENGTH // 10)
    if long > 12 * short:  # it may have been disturbed
        long = min(long, _milliseconds(read, unit, MAX_TEXT_LENGTH - 1))
    return long / short


def _milliseconds(read: Callable[[Assessor, str], object], unit: str, length: int) -> float:
    """Of the processor, and as in `timeit`, without garbage collection."""
    assessor, text = forgetful_assessor(), (unit * length)[: length - 1] + "§"
    gc.disable()
    start = time.process_time()
    with suppress(CtaError):
        read(assessor, text)
    used = time.process_time() - start
    gc.enable()
    return 1000 * used
