"""How the words of a call change what is known of it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from assistant.dialogue.findings import Finding, Ledger, Span
from assistant.dialogue.state import CallState, OperatorLine, Passage
from assistant.doctrine import Doctrine
from assistant.understanding import Reader
from assistant.understanding.cues import Cue, once_answered
from assistant.understanding.labels import typed_code
from assistant.understanding.normaliser import Word, plain
from assistant.understanding.reader import incident_probability

# A passage tells the incident from this probability on.
TELLS_INCIDENT = 0.4
# The model raises a sign from these probabilities on. In a dialogue it gets a chance at every turn, so it must be surer.
_RAISES_SIGN, _RAISES_SIGN_IN_DIALOGUE, _SURE = 0.35, 0.8, 0.9


class Listener:
    def __init__(self, doctrine: Doctrine, reader: Reader) -> None:
        self._doctrine, self._reader = doctrine, reader
        self.ledger = Ledger(doctrine)

    def operator_says(self, state: CallState, event: int, text: str) -> CallState:
        cues = self._reader.read(text).cues
        # "Il respire ?" then "madame ?": the question is still the one that a "non" answers.
        still_open = state.operator_line and not cues and len(text.split()) <= 2
        line = state.operator_line if still_open else OperatorLine(event, text, cues)
        return replace(state, operator_line=line, two_voices=True)

    def caller_says(self, state: CallState, event: int, text: str) -> CallState:
        reading = self._reader.read(text)
        if (line := state.operator_line) and reading.reply:
            state = self._take_reply(state, line, text)
        findings = dict(state.findings)
        self._take_cues(findings, event, text, reading.cues)
        state = replace(state, findings=findings, operator_line=None)
        if reading.other_words:
            for words in reading.passages():
                state = self._take_passage(state, event, text, words)
        if code := typed_code(text, self._doctrine):
            state = replace(state, chosen_nature=code)
        elif text.strip().upper() in self._doctrine.departures:
            state = replace(state, chosen_departure=text.strip().upper())
        return state

    def _take_reply(self, state: CallState, line: OperatorLine, text: str) -> CallState:
        reply = self._reader.read(text).reply
        assert reply
        asked = self._reader.read(line.text)
        either_or = any(word.text == "ou" for word in asked.words) and len({cue.start for cue in line.cues}) > 1
        if either_or and reply != "no":
            return state
        findings = dict(state.findings)
        self._take_cues(findings, line.event, line.text, once_answered(line.cues, reply), f" — {text[:40].strip()}")
        state = replace(state, findings=findings)
        if reply == "yes":
            for words in asked.passages():
                state = self._take_passage(state, line.event, line.text, words)
        return state

    def _take_cues(
        self, findings: dict[str, Finding], event: int, text: str, cues: Iterable[Cue], reply: str = ""
    ) -> None:
        line: dict[str, Finding] = {}
        ranks: dict[str, int] = {}
        for cue in cues:
            if cue.mood != "stated" or cue.fact not in self._doctrine.facts:
                continue
            opposed = self.ledger.opposed(line, cue.fact, cue.value)
            # "l'un est inconscient, l'autre parle": within a line, only a correction calms an alarm.
            if not cue.corrects and any(self.ledger.alarming(name, line[name].value) for name in opposed):
                continue
            if not isinstance(cue.value, bool) and not cue.corrects and cue.rank > ranks.get(cue.fact, cue.rank):
                continue
            ranks[cue.fact] = cue.rank
            finding = Finding(cue.value, text[cue.start : cue.end] + reply, "words", (Span(event, cue.start, cue.end),))
            self.ledger.state(line, cue.fact, finding)
        for fact, finding in line.items():
            self.ledger.state(findings, fact, finding)

    def _take_passage(self, state: CallState, event: int, text: str, words: Sequence[Word]) -> CallState:
        if not plain(words):
            return state
        prediction = self._reader.predict(plain(words))
        passage = Passage(event, text, tuple(words), incident_probability(prediction))
        findings = dict(state.findings)
        threshold = _RAISES_SIGN_IN_DIALOGUE if state.two_voices else _RAISES_SIGN
        for fact, value, probability, output in self._reader.heads.signs(prediction):
            if probability < threshold or value is None or fact in findings or fact not in self._doctrine.facts:
                continue
            # The model never outweighs an answer, nor the words of the same line; older words, only when it is sure.
            opposed = {name: findings[name] for name in self.ledger.opposed(findings, fact, value)}
            if all(
                probability >= _SURE and old.source != "answer" and old.spans[0].event < event
                for old in opposed.values()
            ):
                self.ledger.state(findings, fact, self.guessed(value, [passage], output, probability >= _SURE))
        # A typed detail ("c'est dans la cuisine") means little alone, and refines the story.
        detail = (
            state.story and not state.two_voices and any(cue.fact in _DETAILS for cue in self._reader.read(text).cues)
        )
        story = state.story_with(passage) if passage.weight >= TELLS_INCIDENT or detail else state.story
        return replace(state, findings=findings, story=story)

    def guessed(self, value: bool | int | str, passages: Sequence[Passage], output: str, sure: bool) -> Finding:
        """A finding of the model, quoting the words that weighed most."""
        home = {id(word): passage for passage in passages for word in passage.words}
        words = self._reader.key_words([word for passage in passages for word in passage.words], output)
        quotes = {Span(home[id(w)].event, w.start, w.end): home[id(w)].text[w.start : w.end] for w in words}
        return Finding(value, " … ".join(quotes.values()), "model", tuple(quotes), sure)


_DETAILS = {"building", "seat", "car", "truck", "bus", "two_wheeler", "train", "vegetation", "height"}
