"""What the models keep of a call from one turn to the next. Its size does not grow with the call."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

from assistant.understanding.context import FIRST_TURNS, Context
from assistant.understanding.encoder import Encoded, Summary
from assistant.understanding.linear import answer_features, features
from assistant.understanding.normaliser import COLON, PUNCTUATION
from assistant.understanding.short_replies import leading_reply

# Callers start with why they call, and end with what has changed.
_FIRST_WORDS, _LATEST_WORDS = 90, 40


class Heard(NamedTuple):
    """A passage that was read. `encoded` is `None` without the encoder."""

    words: Sequence[str]
    encoded: Encoded | None = None


@dataclass(frozen=True, eq=False)
class Memory:
    context: Context[Heard] = field(default_factory=Context)
    summary: Summary = field(default_factory=Summary)
    # The caller's words, and the questions that they said yes to. The linear model of natures reads these.
    told: tuple[str, ...] = ()
    passages: int = 0
    # The nature that the service gave to words of this call, when it corrected them.
    corrected_nature: str | None = None

    @property
    def question(self) -> Sequence[str]:
        """The words of the open question."""
        return [word for heard in self.context.question for word in heard.words if word not in PUNCTUATION]

    @property
    def first_words(self) -> Sequence[str]:
        """The words of the caller's first turns, which name the victim."""
        return [word for heard in self.context.earlier[:FIRST_TURNS] for word in heard.words]

    def fact_features(self, words: Sequence[str], address: Collection[int]) -> list[str]:
        """What the linear model of facts reads of a new passage. `address` holds positions of words to leave out."""
        own = [word for position, word in enumerate(words) if position not in address and word != COLON]
        return features(own) + answer_features(self.question, leading_reply(words).kind)

    def without_question(self) -> Self:
        return replace(self, context=replace(self.context, question=()))

    def after_operator(self, heard: Heard) -> Self:
        return replace(self, context=self.context.after_operator(heard))

    def after_caller(self, heard: Heard, address: Collection[int], summary: Summary | None = None) -> Self:
        agreed = self.question if leading_reply(heard.words).kind == "yes" else ()
        own = (word for position, word in enumerate(heard.words) if position not in address and word not in PUNCTUATION)
        told = (*self.told, *agreed, *own)
        return replace(
            self,
            context=self.context.after_caller(heard),
            summary=summary or self.summary,
            told=told[:_FIRST_WORDS] + told[_FIRST_WORDS:][-_LATEST_WORDS:],
            passages=self.passages + 1,
        )
