"""The "oui", "non" or "je ne sais pas" that a line starts with."""

from collections.abc import Sequence
from functools import cache
from typing import Literal, NamedTuple

from assistant import paths
from assistant.doctrine.yaml_file import read_yaml
from assistant.understanding.lexicon import Lexicon
from assistant.understanding.normaliser import PUNCTUATION, Normaliser
from assistant.understanding.patterns import SKIPPED, Expander

ReplyKind = Literal["yes", "no", "contradiction", "unknown"]

_LONGEST = 7


class ShortReply(NamedTuple):
    kind: ReplyKind | None
    # How many words follow the reply, or make up the line when it starts with none.
    other_words: int


class _Replies(NamedTuple):
    kinds: dict[tuple[str, ...], ReplyKind]
    lead_ins: frozenset[str]
    # Replies even when the sentence goes on: "non il dort", but not "personne ne répond".
    plain: frozenset[str]


@cache
def _replies() -> _Replies:
    written, expand = read_yaml(paths.NLU / "replies.yml"), Expander(Normaliser(Lexicon()), {})
    kinds = {phrase: kind for kind, lines in written["replies"].items() for line in lines for phrase in expand(line)}
    return _Replies(kinds, frozenset(written["lead_ins"]), frozenset(written["plain"]))


def leading_reply(all_words: Sequence[str]) -> ShortReply:
    replies, words = _replies(), [word for word in all_words if word not in SKIPPED]
    start = next((i for i, word in enumerate(words) if word not in replies.lead_ins and word not in PUNCTUATION), 0)
    for end in range(min(start + _LONGEST, len(words)), start, -1):
        if kind := replies.kinds.get(tuple(words[start:end])):
            goes_on = end < len(words) and words[end] not in PUNCTUATION
            if not goes_on or words[start] in replies.plain or kind == "unknown":
                return ShortReply(kind, _count(words[end:]))
    return ShortReply(None, _count(words))


def _count(words: Sequence[str]) -> int:
    return sum(word not in PUNCTUATION for word in words)
