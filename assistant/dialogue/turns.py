"""How the words of one turn change the state of a call."""

from collections.abc import Iterator
from dataclasses import replace

from assistant.dialogue.state import CallState, Quote
from assistant.dialogue.tracker import FactValue, Span, Tracker
from assistant.doctrine import Doctrine
from assistant.doctrine.model import ADDRESS
from assistant.places.mentions import Asked
from assistant.places.reader import PlaceReader, PlaceState
from assistant.understanding import Reader
from assistant.understanding.labels import typed_code
from assistant.understanding.reader import Reading
from assistant.understanding.statement import Statement

# A reason of this many words or fewer, at the start of an answer, makes sense only with its question.
_SHORT_ANSWER = 4
_LONGEST_QUESTION = 90


class TurnHandler:
    def __init__(self, doctrine: Doctrine, reader: Reader, places: PlaceReader, tracker: Tracker) -> None:
        self._doctrine, self._reader, self._places, self._tracker = doctrine, reader, places, tracker

    def operator_says(self, state: CallState, event: int, text: str) -> CallState:
        # "Il respire ?" then "madame ?": the first is still the question to quote.
        only_a_prompt = state.asked and len(text.split()) <= 2
        asked = state.asked if only_a_prompt else Quote(text, Span(event, 0, len(text)))
        memory, place = (
            self._reader.after_operator(text, state.memory),
            self._places.after_operator(state.place, text, event),
        )
        return replace(state, memory=memory, place=place, asked=asked, operator_heard=True)

    def caller_says(
        self, state: CallState, event: int, text: str, recorded: bool = False, asked: Asked = None
    ) -> CallState:
        """`asked` is what the question on screen is about, when these words answer it."""
        # Said on the line, "3610" is the code of a door. Typed, it is a departure.
        may_be_typed = not (recorded or state.asked or asked in ("where", "kilometre"))
        asked_before = state.place.asked
        place = self._places.read(state.place, text, event, asked)
        reading = self._reader.read(text, state.memory, place)
        state = self.with_place(state, place.state, is_answer=asked == "where")
        state = self._with_natures(self._with_facts(state, event, text, reading), event, text, reading)
        if reading.memory is not state.memory:
            state = replace(state, memory=reading.memory, asked=None)
        elif not place.names_a_place:  # The turn only stalls, and the question stays open.
            state = replace(state, place=replace(state.place, asked=asked_before))
        if code := typed_code(text, self._doctrine):
            return replace(state, chosen_nature=code)
        if may_be_typed and text.strip().upper() in self._doctrine.departures:
            return replace(state, chosen_departure=text.strip().upper())
        return state

    def with_place(self, state: CallState, place: PlaceState, is_answer: bool) -> CallState:
        """The address is whatever words the place now rests on."""
        words, old = place.words if place.is_an_address else None, state.known.scene.get(ADDRESS)
        if words == (old and old.value):
            return replace(state, place=place)
        spans = tuple(Span(part.turn, part.start, part.end) for part in place.parts)
        address = (
            FactValue(words, words, "answer" if is_answer else "words", () if is_answer else spans) if words else None
        )
        return replace(state, place=place, known=self._tracker.after_answer(state.known, ADDRESS, address))

    def _with_facts(self, state: CallState, event: int, text: str, reading: Reading) -> CallState:
        statements = [*self._from_not_knowing(state, reading), *reading.statements]
        said = [(statement, _quoted(statement, event, text, state.asked)) for statement in statements]
        known = self._tracker.after_words(state.known, said)
        # A question opens again when these words withdraw its fact, or put it in doubt.
        before, after = self._tracker.facts(state.known), self._tracker.facts(known)
        unsettled = {name for name in before | after if before.get(name) != after.get(name)}
        unsettled -= {name for name, fact in after.items() if fact.sure}
        answered = {
            question: count
            for question, count in state.answered.items()
            if self._doctrine.fact_asked_by(question) not in unsettled
        }
        return replace(state, known=known, answered=answered)

    def _from_not_knowing(self, state: CallState, reading: Reading) -> Iterator[Statement]:
        """ "Je ne sais pas", to the operator's question, may itself be a fact."""
        if state.asked and reading.reply.kind == "unknown":
            asked = self._reader.facts_asked(state.asked.text)
            for name, question in self._doctrine.questions.items():
                if question.if_unknown and self._doctrine.fact_asked_by(name) in asked:
                    yield Statement(question.if_unknown, True, reading.words[0].start, reading.words[-1].end)

    def _with_natures(self, state: CallState, event: int, text: str, reading: Reading) -> CallState:
        """Small talk never makes the call forget its incident."""
        natures = tuple(pair for pair in reading.natures if pair[0] in self._doctrine.natures)
        if not natures:
            return state
        if state.natures and state.natures[0][0] == natures[0][0]:
            return replace(state, natures=natures)
        support, start, end = self._reader.best_clause(text, natures[0][0])
        keeps_quote = (
            state.nature_quote and self._reader.best_clause(state.nature_quote.text, natures[0][0])[0] > support
        )
        nature_quote = state.nature_quote if keeps_quote else Quote(text[start:end], Span(event, start, end))
        return replace(state, natures=natures, nature_quote=nature_quote)


def _quoted(statement: Statement, event: int, text: str, asked: Quote | None) -> FactValue:
    words, span = text[statement.start : statement.end], Span(event, statement.start, statement.end)
    is_short_answer = len(text[: statement.end].split()) <= _SHORT_ANSWER
    is_own_evidence = words == statement.value  # a telephone number
    if asked and is_short_answer and not is_own_evidence:
        question = asked.text.strip()
        if len(question) > _LONGEST_QUESTION:
            question = "… " + question[-_LONGEST_QUESTION:].partition(" ")[2]
        words = f"{question} — {text[: statement.end].strip()}"
    return FactValue(statement.value, words, "words" if statement.sure else "model", (span,), statement.sure)
