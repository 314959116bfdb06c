"""Which question to ask next."""

from collections.abc import Iterator

from assistant.dialogue.assessment import Choice, OpenQuestion
from assistant.dialogue.decision import Decider, Decision
from assistant.dialogue.departure import engines_and_remarks, vehicles
from assistant.dialogue.situation import Situation
from assistant.dialogue.state import CallState
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Value
from assistant.doctrine.model import ADDRESS, NATURE, WHAT

_UNKNOWN = Choice(value=None, label="Je ne sais pas")
_NUMBERS_TRIED = (1, 3, 50)
# Two natures are close when the second has this share of the first's probability.
_CLOSE = 0.3


class Questioner:
    def __init__(self, doctrine: Doctrine, decider: Decider) -> None:
        self._doctrine, self._decider = doctrine, decider

    def next_question(self, state: CallState, situation: Situation) -> OpenQuestion | None:
        if state.closed:
            return None
        name = next((name for name in self._in_order(state, situation) if name not in state.answered), None)
        # An address that was not known is asked for once more, at the end.
        if name is None and ADDRESS not in situation.facts and state.answered.get(ADDRESS) == 1:
            name = ADDRESS
        return self.pose(name, situation) if name else None

    def pose(self, name: str, situation: Situation) -> OpenQuestion:
        question = self._doctrine.questions[name]
        if name == WHAT:
            return OpenQuestion(id=name, text=question.text, choices=[], kind="text")
        if name == NATURE:
            choices = [
                Choice(value=code, label=self._doctrine.natures[code].full_label) for code, _ in situation.ranking[:3]
            ]
            return OpenQuestion(id=name, text=question.text, choices=[*choices, _UNKNOWN], kind="choice")
        fact = self._doctrine.facts[self._doctrine.fact_asked_by(name)]
        values = self._values(name) if fact.kind in ("yes_no", "choice") else []
        choices = [Choice(value=value, label=(said := fact.say(value))[0].upper() + said[1:]) for value in values]
        return OpenQuestion(id=name, text=question.text, choices=[*choices, _UNKNOWN], kind=fact.kind)

    def _in_order(self, state: CallState, situation: Situation) -> Iterator[str]:
        """Lazily, since weighing the questions is the costly part."""
        known, questions = situation.decision.known, self._doctrine.questions
        address = [ADDRESS] if ADDRESS not in known else []
        if situation.decision.nature is None and not state.chosen_departure:
            yield WHAT
        sheet = [name for name in self._doctrine.attack.questions if self._open(name, situation)]
        if known["attack"] == "suspected":
            yield from address
            yield from [] if known.get("from_police") and known.get("attack_reported") else sheet
            return
        others = [
            name
            for name, question in questions.items()
            if question.when and name not in self._doctrine.attack.questions and self._open(name, situation)
        ]
        sheet = sheet if known["attack"] == "to_assess" else []
        yield from [] if known["vital"] else sheet
        yield from (name for name in others if questions[name].first)
        yield from (name for name in others if self._doctrine.fact_asked_by(name) in situation.decision.signs)
        yield from address if known["reflex"] or state.sent is not None else []
        yield from sheet
        rivals = self._close_natures(situation)
        stakes = {NATURE: self._stake(situation, NATURE, rivals)} | {
            name: self._stake(situation, self._doctrine.fact_asked_by(name), self._values(name))
            for name in others
            if name not in state.answered
        }
        # Until the nature is settled, the other questions may be about the wrong incident.
        yield from sorted((name for name in stakes if stakes[name]), key=lambda name: (name != NATURE, -stakes[name]))
        yield from address
        yield from [NATURE] if rivals else []
        yield from (name for name in others if questions[name].always)

    def _open(self, name: str, situation: Situation) -> bool:
        when = self._doctrine.questions[name].when
        fact = situation.facts.get(self._doctrine.fact_asked_by(name))
        return not (fact and fact.sure) and (when is None or when.holds(situation.decision.known))

    def _values(self, name: str) -> list[Value]:
        fact = self._doctrine.facts[self._doctrine.fact_asked_by(name)]
        if fact.kind == "choice":
            return list(self._doctrine.questions[name].choices or fact.values)
        return list({"yes_no": (True, False), "number": _NUMBERS_TRIED}.get(fact.kind, ()))

    @staticmethod
    def _close_natures(situation: Situation) -> list[Value]:
        if NATURE in situation.answered or not situation.ranking:
            return []
        return [code for code, probability in situation.ranking[1:3] if probability >= _CLOSE * situation.ranking[0][1]]

    def _stake(self, situation: Situation, fact: str, values: list[Value]) -> int:
        """The most that an answer could change: engines count two each, a life four, the code alone one."""
        now = situation.decision
        before = self._vehicles(now)
        stakes = [0]
        for value in values:
            then = self._decider.decide({**situation.stated, fact: value}, situation.answered | {fact})
            after = self._vehicles(then)
            engines = sum(abs(before.get(code, 0) - after.get(code, 0)) for code in before | after)
            code = then.departure != now.departure and not (now.known["vital"] and then.known["vital"])
            stakes.append(2 * engines + 4 * (then.known["vital"] != now.known["vital"]) + code)
        return max(stakes)

    def _vehicles(self, decision: Decision) -> dict[str, int]:
        if not decision.departure:
            return {}
        return vehicles(self._doctrine, engines_and_remarks(self._doctrine, decision.departure, decision.known)[0])
