"""Events to state, one at a time. States are remembered, so that a new event costs the same however long the call."""

import hashlib
import threading
from collections import OrderedDict
from collections.abc import Sequence
from dataclasses import replace

from assistant.dialogue.assessment import OpenQuestion, engines_key, sent_by
from assistant.dialogue.departure import counts
from assistant.dialogue.events import (
    Answer,
    Closing,
    Confirmation,
    Correction,
    Event,
    StoredConfirmation,
    Tick,
    Utterance,
    effective_events,
)
from assistant.dialogue.proposing import Proposer
from assistant.dialogue.replies import Replies, Understood
from assistant.dialogue.state import CallState, OtherReading
from assistant.dialogue.time_limit import check_time
from assistant.dialogue.tracker import FactValue, Tracker
from assistant.dialogue.turns import TurnHandler
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Value
from assistant.doctrine.model import ADDRESS, KILOMETRE_POINT, NATURE, NO_DEPARTURE, WHAT
from assistant.places.mentions import Asked
from assistant.places.reader import START, PlaceReader
from assistant.understanding import Reader

_STATES_KEPT = 1000


class Replay:
    """Plays a call's events in order.

    An event that names what this doctrine does not have is passed over: stored calls outlive doctrines.
    """

    def __init__(
        self,
        doctrine: Doctrine,
        reader: Reader,
        places: PlaceReader,
        tracker: Tracker,
        replies: Replies,
        proposer: Proposer,
    ) -> None:
        self._doctrine, self._tracker, self._replies, self._proposer = doctrine, tracker, replies, proposer
        self._places, self._turns = places, TurnHandler(doctrine, reader, places, tracker)
        self._states: OrderedDict[bytes, CallState] = OrderedDict()
        self._lock = threading.Lock()
        self._versions = doctrine.version, reader.version

    def state(self, events: Sequence[Event]) -> CallState:
        steps = list(self._standing(events).items())
        digest, keys = hashlib.blake2b(digest_size=16), []
        for position, event in steps:
            digest.update(f"{position}{event.__dict__}".encode(errors="surrogatepass"))
            keys.append(digest.digest())
        with self._lock:
            done = next((count for count in range(len(keys), 0, -1) if keys[count - 1] in self._states), 0)
            state = self._states[keys[done - 1]] if done else CallState()
            if done:
                self._states.move_to_end(keys[done - 1])
        for key, (position, event) in zip(keys[done:], steps[done:], strict=True):
            state = self._without_stale_ticks(state, self._after(state, position, event))
            with self._lock:
                self._states[key] = state
                if len(self._states) > _STATES_KEPT:
                    self._states.popitem(last=False)
            check_time()
        return state

    def _after(self, state: CallState, position: int, event: Event) -> CallState:
        match event:
            case Utterance(speaker="operator"):
                return self._turns.operator_says(state, position, event.text)
            case Utterance():
                return self._after_utterance(state, position, event)
            case Answer():
                return self._after_answer(state, position, event)
            case Correction(fact="address"):
                place = self._places.after_correction(event.value, position) if isinstance(event.value, str) else START
                return self._turns.with_place(self._with_choices(state, event), place, is_answer=True)
            case Correction():
                return self._with_fact(
                    self._with_choices(state, event), event.fact, event.value, "Corrigé par l'opérateur"
                )
            case Confirmation():
                return self._after_confirmation(state, event)
            case Tick():
                return self._after_tick(state, event)
        return replace(state, closed=state.closed or isinstance(event, Closing))

    def _standing(self, events: Sequence[Event]) -> dict[int, Event]:
        """The effective events.

        Once the words before a confirmation are changed, another departure is their doing, and not a new doctrine's.
        """
        standing = dict(effective_events(events))
        for position, event in standing.items():
            if isinstance(event, StoredConfirmation) and event.versions != self._versions:
                then = effective_events(events[:position])
                if any(standing.get(earlier) != said for earlier, said in then.items()):
                    standing[position] = event.model_copy(update={"versions": self._versions})
        return standing

    def _after_tick(self, state: CallState, tick: Tick) -> CallState:
        """Once a step is given, its check is asked again."""
        if not tick.done:
            return replace(state, ticked=state.ticked - {tick.item})
        step = self._doctrine.steps.get(tick.item)
        answered = {name: count for name, count in state.answered.items() if not (step and name == step.check)}
        return replace(state, ticked=state.ticked | {tick.item}, answered=answered)

    def _without_stale_ticks(self, before: CallState, after: CallState) -> CallState:
        """A step that left the screen, or changed its words, is to be given again."""
        if not before.ticked:
            return after
        stale = {step.name for step, _ in {*self._proposer.steps(before)} - {*self._proposer.steps(after)}}
        return replace(after, ticked=after.ticked - stale)

    def _after_utterance(self, state: CallState, position: int, utterance: Utterance) -> CallState:
        # The question on screen counts as asked only in a live call, and only while the operator is not heard.
        text, on_screen = utterance.text, not (state.operator_heard or utterance.recorded)
        question = self._proposer.question(state) if on_screen and self._replies.is_short(text) else None
        if question and self._asks_where(question):
            answer = self._replies.where(state.place, question, text, position)
            if answer and not (answer.value and self._replies.tells_news(text)):
                return self._after_place(state, position, question, answer)
        elif (
            question
            and not self._replies.corrects_the_place(state.place, question, text, position)
            and (understood := self._replies.understand(question, text, meant_as_answer=False))
        ):
            return self._after_words(state, position, question, understood, text)
        return self._turns.caller_says(state, position, text, recorded=utterance.recorded)

    def _after_answer(self, state: CallState, position: int, answer: Answer) -> CallState:
        question = answer.question in self._doctrine.questions and self._proposer.question(state, answer.question)
        if not question:
            return state
        if self._asks_where(question):
            text = answer.value if isinstance(answer.value, str) else None
            place = self._replies.where(state.place, question, text, position) if text else Understood(None)
            return (
                self._after_place(state, position, question, place)
                if place
                else self._turns.caller_says(state, position, text or "")
            )
        if not isinstance(answer.value, str) or answer.value in self._values(question):
            return self._answered(state, question, Understood(answer.value), None)
        if understood := self._replies.understand(question, answer.value, meant_as_answer=True):
            return self._after_words(state, position, question, understood, answer.value)
        return self._turns.caller_says(state, position, answer.value)

    def _asks_where(self, question: OpenQuestion) -> bool:
        return self._doctrine.fact_asked_by(question.id) == ADDRESS

    def _after_place(self, state: CallState, position: int, question: OpenQuestion, answer: Understood) -> CallState:
        """ "Je ne sais pas" leaves the place as it is."""
        state = _counted(state, question)
        return (
            self._after_other_words(state, position, question, answer.value, "where")
            if isinstance(answer.value, str)
            else state
        )

    def _after_words(
        self, state: CallState, position: int, question: OpenQuestion, answer: Understood, text: str
    ) -> CallState:
        """The answer first, then whatever else its words say: "oui, mais il ne respire plus"."""
        asked: Asked = "kilometre" if question.id == KILOMETRE_POINT else "other"
        return self._after_other_words(self._answered(state, question, answer, text), position, question, text, asked)

    def _after_other_words(
        self, state: CallState, position: int, question: OpenQuestion, text: str, asked: Asked
    ) -> CallState:
        """What the words of an answer say beside the answer."""
        # These words answer the question on screen, and not one of the operator's too.
        state = replace(state, memory=state.memory and state.memory.without_question(), asked=None)
        heard = self._turns.caller_says(state, position, text, asked=asked)
        heard = replace(heard, answered={**heard.answered, question.id: state.answered[question.id]})
        if (question.kind == "choice" and asked != "where") or self._replies.tells_news(text):
            return heard
        # "Rue de la Forêt" must not turn into a forest fire.
        return replace(heard, memory=state.memory, natures=state.natures, nature_quote=state.nature_quote)

    def _values(self, question: OpenQuestion) -> Sequence[str]:
        if question.id in (WHAT, NATURE):
            return list(self._doctrine.natures) if question.id == NATURE else ()
        return list(self._doctrine.facts[self._doctrine.fact_asked_by(question.id)].values)

    def _answered(self, state: CallState, question: OpenQuestion, answer: Understood, words: str | None) -> CallState:
        state = _counted(state, question)
        if question.id == NATURE and answer.value in self._doctrine.natures:
            return replace(state, chosen_nature=str(answer.value))
        fact = self._doctrine.fact_asked_by(question.id)
        if fact not in self._doctrine.facts:
            return state
        if answer.value is None and (doubt := self._doctrine.questions[question.id].if_unknown):
            state = self._with_fact(state, doubt, True, f"{question.text} — {words or 'je ne sais pas'}")
        if answer.value is None and self._doctrine.questions[question.id].again:
            return state
        if answer.value is None:
            # "Je ne sais pas" withdraws an earlier answer, but nothing that was said, and no alarm that is asked again.
            old = self._tracker.facts(state.known).get(fact)
            return self._with_fact(state, fact, None, "") if old and old.source == "answer" and old.sure else state
        said = words or self._doctrine.facts[fact].say(answer.value)
        return self._with_fact(
            state, fact, answer.value, said if question.kind == "text" else f"{question.text} — {said}"
        )

    def _with_fact(self, state: CallState, fact: str | None, value: Value | None, evidence: str) -> CallState:
        if fact is None or fact not in self._doctrine.facts:
            return state
        if value is not None and not self._doctrine.facts[fact].accepts(value):
            return state
        answer = None if value is None else FactValue(value, evidence, "answer")
        known = self._tracker.after_answer(state.known, fact, answer)
        # Someone who no longer responds is asked about their breathing again.
        is_alarm = answer and self._doctrine.vital_signs.get(fact) is answer.value
        dropped = self._tracker.facts(state.known).keys() - self._tracker.facts(known).keys()
        outdated = dropped & {*self._doctrine.facts[fact].outdates} if is_alarm else ()
        answered = {name: n for name, n in state.answered.items() if self._doctrine.fact_asked_by(name) not in outdated}
        return replace(state, known=known, answered=answered)

    def _with_choices(self, state: CallState, event: Correction | Confirmation) -> CallState:
        if event.nature or event.departure or event.engines is not None:
            state = replace(state, other_reading=None)
        if event.nature in self._doctrine.natures:
            # Another nature calls for another departure.
            state = replace(state, chosen_nature=event.nature, chosen_departure=None, chosen_engines=None)
        if event.departure in self._doctrine.departures or event.departure == NO_DEPARTURE:
            state = replace(state, chosen_departure=event.departure, chosen_engines=None)
        return state if event.engines is None else replace(state, chosen_engines=event.engines)

    def _after_confirmation(self, state: CallState, event: Confirmation) -> CallState:
        """Confirming what is shown chooses nothing, so that worse news still changes the proposal."""
        shown = self._proposer.assessment(state)
        same_nature = event.nature in (None, shown.nature and shown.nature.code)
        same_departure = event.departure in (None, shown.departure.code if shown.departure else NO_DEPARTURE)
        same_engines = event.engines is None or counts(event.engines) == counts(
            shown.departure.engines if shown.departure else []
        )
        if not (same_nature and same_departure and same_engines):
            state = self._with_choices(state, event.model_copy(update={"nature": None}) if same_nature else event)
            shown = self._proposer.assessment(state)
        sent = event.sent if isinstance(event, StoredConfirmation) else sent_by(shown)
        is_outdated = isinstance(event, StoredConfirmation) and event.versions != self._versions
        nature = sent.nature.code if sent.nature else None
        if is_outdated and nature in self._doctrine.natures and nature != (shown.nature and shown.nature.code):
            state = replace(state, chosen_nature=nature)
        today = self._proposer.departure(state)
        differs = (is_outdated or state.other_reading) and engines_key(today) != engines_key(sent.departure)
        return replace(state, sent=sent, other_reading=OtherReading(today) if differs else None)


def _counted(state: CallState, question: OpenQuestion) -> CallState:
    return replace(state, answered={**state.answered, question.id: state.answered.get(question.id, 0) + 1})
