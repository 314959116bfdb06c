"""Which question to ask next."""

from collections.abc import Iterator

from assistant.dialogue.assessment import Choice, OpenQuestion
from assistant.dialogue.decision import Decider, Decision
from assistant.dialogue.departure import engines_and_remarks, vehicles
from assistant.dialogue.place_questions import open_place_questions, which_place
from assistant.dialogue.situation import Situation
from assistant.dialogue.state import CallState
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Value
from assistant.doctrine.model import ADDRESS, NATURE, WHAT, WHICH_PLACE
from assistant.places.reader import START, PlaceState

_UNKNOWN = Choice(value=None, label="Je ne sais pas")
_NUMBERS_TRIED = (1, 3, 50)
_EVEN_IN_AN_ATTACK = ("victims", "phone")
# Two natures are close when the second has this share of the first's probability.
_CLOSE = 0.3


class Questioner:
    def __init__(self, doctrine: Doctrine, decider: Decider, has_base: bool) -> None:
        self._doctrine, self._decider, self._has_base = doctrine, decider, has_base

    def next_question(self, state: CallState, situation: Situation) -> OpenQuestion | None:
        if state.closed:
            return None
        name = next((name for name in self._in_order(state, situation) if name not in state.answered), None)
        # An address that was not known is asked for once more, at the end.
        if name is None and ADDRESS not in situation.facts and state.answered.get(ADDRESS) == 1:
            name = ADDRESS
        return self.pose(name, situation, state.place) if name else None

    def pose(self, name: str, situation: Situation, place: PlaceState = START) -> OpenQuestion:
        text = self._doctrine.questions[name].text_for(situation.decision.known)
        if name == WHAT:
            return OpenQuestion(id=name, text=text, choices=[], kind="text")
        if name == WHICH_PLACE and place.location.status == "ambiguous":
            text, choices = which_place(place.location, text)
            return OpenQuestion(id=name, text=text, choices=[*choices, _UNKNOWN], kind="choice")
        if name == NATURE:
            choices = [
                Choice(value=code, label=self._doctrine.natures[code].full_label) for code, _ in situation.ranking[:3]
            ]
            return OpenQuestion(id=name, text=text, choices=[*choices, _UNKNOWN], kind="choice")
        fact = self._doctrine.facts[self._doctrine.fact_asked_by(name)]
        values = self._values(name) if fact.kind in ("yes_no", "choice") else []
        choices = [Choice(value=value, label=(said := fact.say(value))[0].upper() + said[1:]) for value in values]
        return OpenQuestion(id=name, text=text, choices=[*choices, _UNKNOWN], kind=fact.kind)

    def applies(self, name: str, situation: Situation) -> bool:
        when = self._doctrine.questions[name].when
        return when is None or when.holds(situation.decision.known)

    def is_open(self, name: str, situation: Situation) -> bool:
        """Whether it applies to this call, and asks what is not surely known."""
        fact = situation.facts.get(self._doctrine.fact_asked_by(name))
        is_known = fact and fact.sure and not self._doctrine.questions[name].again
        return not is_known and self.applies(name, situation)

    def _in_order(self, state: CallState, situation: Situation) -> Iterator[str]:
        """Lazily, since weighing the questions is the costly part."""
        known, questions = situation.decision.known, self._doctrine.questions
        yield from [WHAT] if situation.decision.nature is None and not state.chosen_departure else []
        on_the_sheet = self._doctrine.attack.questions
        others = [
            name
            for name, question in questions.items()
            if question.when and not question.again and name not in on_the_sheet and self.is_open(name, situation)
        ]
        urgent, later = open_place_questions(state.place, self._has_base)
        # A doctrine kept from release 0.1.0 has only the address.
        where = [name for name in urgent if name in questions]
        where += [name for name in others if questions[name].with_address]
        record = [*(name for name in later if name in questions), *(name for name in others if questions[name].always)]
        essentials, sheet = self._attack_sheet(situation)
        if known["attack"] == "suspected":
            yield from (*where, *essentials, *sheet)
            yield from (name for name in record if name in _EVEN_IN_AN_ATTACK)
            return
        yield from (*where, *essentials) if essentials else ()
        yield from [] if known["vital"] else sheet
        yield from (name for name in others if questions[name].first)
        yield from (name for name in others if self._doctrine.fact_asked_by(name) in situation.decision.signs)
        yield from where if known["reflex"] or state.sent is not None else []
        asks, checks = self._of_the_protocols(situation)
        yield from (*asks, *checks) if known["vital"] else ()
        yield from sheet
        rivals = self._close_natures(situation)
        # Until the nature is settled, the other questions may be about the wrong incident.
        yield from [NATURE] if self._impact(situation, NATURE, rivals) else []
        yield from asks
        impacts = {
            name: self._impact(situation, self._doctrine.fact_asked_by(name), self._values(name))
            for name in others
            if name not in state.answered
        }
        yield from sorted((name for name in impacts if impacts[name]), key=lambda name: -impacts[name])
        yield from (*where, *checks)
        yield from [NATURE] if rivals else []
        yield from record

    def _attack_sheet(self, situation: Situation) -> tuple[list[str], list[str]]:
        """The open questions that cannot wait, and the others."""
        chart, known = self._doctrine.attack, situation.decision.known
        is_reported = known["attack"] == "suspected" and known.get("from_police") and known.get("attack_reported")
        if known["attack"] not in ("to_assess", "suspected") or is_reported:
            return [], []
        urgent = chart.essentials if chart.essentials and chart.essentials.when.holds(known) else None
        left_out = urgent.left_out if urgent else ()
        first = [name for name in (urgent.questions if urgent else ()) if self.is_open(name, situation)]
        return first, [name for name in chart.questions if name not in left_out and self.is_open(name, situation)]

    def _of_the_protocols(self, situation: Situation) -> tuple[list[str], list[str]]:
        """The open questions that choose between steps, and the checks of the steps shown."""
        guidance = situation.guidance
        asks = [name for protocol in guidance.protocols.values() for name in protocol.asks]
        checks = [step.check for step, _ in guidance.steps if step.check]
        still_open = {name for name in (*asks, *checks) if self.is_open(name, situation)}
        return [name for name in asks if name in still_open], [name for name in checks if name in still_open]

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

    def _impact(self, situation: Situation, fact: str, values: list[Value]) -> int:
        """The most that an answer could change: engines count two each, a life four, the code alone one."""
        now = situation.decision
        before = self._vehicles(now)
        impacts = [0]
        for value in values:
            then = self._decider.decide({**situation.stated, fact: value}, situation.answered | {fact})
            after = self._vehicles(then)
            engines = sum(abs(before.get(code, 0) - after.get(code, 0)) for code in before | after)
            code = then.departure != now.departure and not (now.known["vital"] and then.known["vital"])
            impacts.append(2 * engines + 4 * (then.known["vital"] != now.known["vital"]) + code)
        return max(impacts)

    def _vehicles(self, decision: Decision) -> dict[str, int]:
        if not decision.departure:
            return {}
        return vehicles(self._doctrine, engines_and_remarks(self._doctrine, decision.departure, decision.known)[0])
