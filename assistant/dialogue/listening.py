"""How the words of a call change what is known of it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from assistant.dialogue.findings import Finding, Ledger, Span
from assistant.dialogue.state import CallState, OperatorLine
from assistant.dialogue.story import Passage
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Value
from assistant.understanding import Reader
from assistant.understanding.classifier import ATTACK, FLAG, NO_INCIDENT
from assistant.understanding.cues import Cue, once_answered
from assistant.understanding.grammar import Reply
from assistant.understanding.labels import typed_code
from assistant.understanding.normaliser import Word, plain
from assistant.understanding.reader import PASSAGE_WORDS, incident_probability

# A passage tells the incident from this probability on.
TELLS_INCIDENT = 0.4
# The model raises a sign from these probabilities on. In a dialogue it has a chance at every turn, so it must be
# surer, and surer still of a turn that has nothing to do with the rest.
_RAISES_SIGN, _RAISES_SIGN_IN_DIALOGUE, _RAISES_SIGN_IN_PASSING = 0.28, 0.45, 0.8
_SURE = 0.9
_FIGURE_OF_SPEECH = 0.7
_NATURES_KEPT = 0.02


class Listener:
    def __init__(self, doctrine: Doctrine, reader: Reader) -> None:
        self._doctrine, self._reader = doctrine, reader
        self.ledger = Ledger(doctrine)

    def operator_says(self, state: CallState, event: int, text: str) -> CallState:
        reading = self._reader.read(text)
        # "Il respire ?" then "madame ?": the question is still the one that a "non" answers.
        still_open = state.operator_line and not reading.cues and len(text.split()) <= 2
        line = state.operator_line if still_open else OperatorLine(event, text, reading)
        story = state.story.overheard(self._likely_natures(reading.words[:PASSAGE_WORDS]))
        return replace(state, operator_line=line, story=story)

    def caller_says(self, state: CallState, event: int, text: str) -> CallState:
        reading, asked = self._reader.read(text), state.operator_line
        state = replace(state, operator_line=None)
        if asked and asked.reading.asks_history:
            # A list of past illnesses, unless it breaks off: "il ne respire plus", "attendez, il est inconscient".
            alarms = [cue for cue in reading.cues if self._doctrine.vital_signs.get(cue.fact) is cue.value]
            return self._take_cues(state, event, text, [cue for cue in alarms if cue.negative or cue.corrects])
        if asked and reading.reply and not asked.reading.gives_advice:
            state = self._take_reply(state, asked, reading.reply, text)
        state = self._take_cues(state, event, text, reading.cues)
        if reading.other_words:
            # A typed detail ("c'est dans la cuisine") means little alone, and refines the story.
            detail = not state.two_voices and any(cue.fact in self._reader.heads.details for cue in reading.cues)
            for words in reading.passages():
                state = self._take_passage(state, event, text, words, detail)
        if code := typed_code(text, self._doctrine):
            return replace(state, chosen_nature=code)
        if text.strip().upper() in self._doctrine.departures:
            return replace(state, chosen_departure=text.strip().upper())
        return state

    def _take_reply(self, state: CallState, asked: OperatorLine, reply: Reply, text: str) -> CallState:
        cues = asked.reading.cues
        either_or = any(word.text == "ou" for word in asked.reading.words) and len({cue.start for cue in cues}) > 1
        if either_or and reply != "no":
            return state
        state = self._take_cues(state, asked.event, asked.text, once_answered(cues, reply), f" — {text[:40].strip()}")
        if reply == "yes":
            for words in asked.reading.passages():
                state = self._take_passage(state, asked.event, asked.text, words, detail=False)
        return state

    def _take_cues(self, state: CallState, event: int, text: str, cues: Iterable[Cue], reply: str = "") -> CallState:
        line: dict[str, Finding] = {}
        ranks: dict[str, int] = {}
        for cue in cues:
            if cue.mood != "stated" or cue.fact not in self._doctrine.facts:
                continue
            opposed = self.ledger.opposed(line, cue.fact, cue.value)
            # "l'un est inconscient, l'autre parle": within a line, only a correction calms an alarm.
            calms = any(self.ledger.alarming(name, line[name].value) for name in opposed)
            outranked = not isinstance(cue.value, bool) and cue.rank > ranks.get(cue.fact, cue.rank)
            if cue.corrects or not (calms or outranked):
                ranks[cue.fact] = cue.rank
                span = Span(event, cue.start, cue.end)
                self.ledger.state(
                    line, cue.fact, Finding(cue.value, text[cue.start : cue.end] + reply, "words", (span,))
                )
        findings = dict(state.findings)
        for fact, finding in line.items():
            self.ledger.state(findings, fact, finding)
        # "Il vient de s'effondrer" puts an earlier "conscient" in doubt: the question opens again.
        doubted = state.findings.keys() - findings.keys()
        answered = {question: count for question, count in state.answered.items() if question not in doubted}
        return replace(state, findings=findings, answered=answered)

    def _take_passage(self, state: CallState, event: int, text: str, words: Sequence[Word], detail: bool) -> CallState:
        if not plain(words):
            return state
        prediction = self._reader.predict(plain(words))
        cues = tuple(cue for cue in self._reader.read(text).cues if words[0].start <= cue.start < words[-1].end)
        passage = Passage(event, text, tuple(words), self._likely_natures(words), cues)
        if incident_probability(prediction) >= TELLS_INCIDENT or (detail and state.story.candidates):
            state = replace(state, story=state.story.told(passage))
        elif state.two_voices:
            state = replace(state, story=state.story.overheard(passage.natures))
        story = state.story.passages
        in_dialogue = _RAISES_SIGN_IN_DIALOGUE if passage in story else _RAISES_SIGN_IN_PASSING
        state = self._take_signs(state, [passage], in_dialogue if state.two_voices else _RAISES_SIGN)
        # "Il est par terre" and "il ronfle" are a sign only together.
        together = passage in story and len(story) > 1
        return self._take_signs(state, story, _RAISES_SIGN_IN_DIALOGUE) if together else state

    def _likely_natures(self, words: Sequence[Word]) -> dict[str, float]:
        natures = self._reader.predict(plain(words))["nature"]
        return {code: p for code, p in natures.items() if p > _NATURES_KEPT and code in self._doctrine.natures}

    def _take_signs(self, state: CallState, passages: Sequence[Passage], threshold: float) -> CallState:
        """The model only ever raises: what it has raised stays until the caller or the call taker says otherwise."""
        findings = dict(state.findings)
        prediction = self._reader.predict(" ".join(plain(passage.words) for passage in passages))
        cues = [cue for passage in passages for cue in passage.cues]
        affirmed = {cue.fact for cue in cues if cue.mood != "unreal" and not (cue.negative and cue.value is False)}
        dismissed = {cue.fact for cue in cues} - affirmed
        if prediction["nature"].get(NO_INCIDENT, 0) > _FIGURE_OF_SPEECH:
            threshold = _SURE
        # In a dialogue, "sous l'eau" is no drowning when all the talk is of a burn.
        in_context = {**prediction, "nature": dict(state.story.shares)} if state.two_voices else prediction
        for fact, value, probability, output in self._reader.heads.signs(in_context, dismissed):
            needed = _SURE if state.two_voices and output == f"{FLAG}:{ATTACK}" else threshold
            if probability < needed or value is None or fact in findings or fact not in self._doctrine.facts:
                continue
            # It never outweighs an answer, nor the words that it has just read; older words, only when it is sure.
            opposed = [findings[name] for name in self.ledger.opposed(findings, fact, value)]
            outdated = all(
                old.source != "answer" and old.spans and old.spans[0].event < passages[0].event for old in opposed
            )
            if not opposed or (outdated and probability >= _SURE):
                self.ledger.state(findings, fact, guessed(self._reader, value, passages, output, probability >= _SURE))
        return replace(state, findings=findings)


def guessed(reader: Reader, value: Value, passages: Sequence[Passage], output: str, sure: bool) -> Finding:
    """A finding of the model, quoting the words that weighed most."""
    owner = {id(word): passage for passage in passages for word in passage.words}
    quotes = {}
    for word in reader.key_words([word for passage in passages for word in passage.words], output):
        passage = owner[id(word)]
        quotes[Span(passage.event, word.start, word.end)] = passage.text[word.start : word.end]
    return Finding(value, " … ".join(quotes.values()), "model", tuple(quotes), sure)
