"""`assess(events)`: the one way from a call to a proposal. It knows no database, HTTP or audio."""

from collections.abc import Sequence

from assistant.dialogue.assessment import Assessment
from assistant.dialogue.checking import check_names, check_words
from assistant.dialogue.decision import Decider
from assistant.dialogue.events import Answer, Event, Utterance
from assistant.dialogue.proposing import Proposer
from assistant.dialogue.replay import Replay
from assistant.dialogue.replies import Replies
from assistant.dialogue.tracker import Tracker
from assistant.doctrine import Doctrine
from assistant.doctrine.model import ADDRESS
from assistant.places.reader import PlaceReader
from assistant.understanding import Reader


class Assessor:
    def __init__(self, doctrine: Doctrine, reader: Reader, places: PlaceReader | None = None) -> None:
        self.doctrine, self.reader, self.places = doctrine, reader, places or PlaceReader()
        decider = Decider(doctrine)
        tracker = Tracker(doctrine, decider)
        self._proposer = Proposer(doctrine, reader, tracker, decider, has_base=self.places.base is not None)
        self._replies = Replies(doctrine, reader, self.places)
        self._replay = Replay(doctrine, reader, self.places, tracker, self._replies, self._proposer)

    def assess(self, events: Sequence[Event]) -> Assessment:
        return self._proposer.assessment(self._replay.state(events))

    def check(self, events: Sequence[Event], new: Event) -> None:
        """Raises CtaError if `new` names an unknown question, code or fact, or carries a value of the wrong type."""
        check_names(self.doctrine, events, new)
        if (
            isinstance(new, Answer)
            and isinstance(new.value, str)
            and self.doctrine.fact_asked_by(new.question) != ADDRESS
        ):
            question = self._proposer.question(self._replay.state(events), new.question)
            understood = question and self._replies.understand(question, new.value, meant_as_answer=True)
            if not understood and not self._replies.tells_news(new.value):
                check_words(self.doctrine, new.question, new.value)

    def interpret(self, events: Sequence[Event], text: str) -> Event:
        """What someone typed under the open question: its answer, or more words of the call."""
        state, position = self._replay.state(events), len(events)
        question = self._proposer.question(state)
        if question is None or self._replies.corrects_the_place(state.place, question, text, position):
            return Utterance(text=text)
        fact = self.doctrine.fact_asked_by(question.id)
        if fact == ADDRESS:
            is_answer = self._replies.where(state.place, question, text, position) is not None
        else:
            free_text = (
                question.kind == "text" and self._replies.could_be(fact, text) and not self._replies.tells_news(text)
            )
            is_answer = self._replies.understand(question, text, meant_as_answer=free_text) is not None
        return Answer(question=question.id, value=text) if is_answer else Utterance(text=text)
