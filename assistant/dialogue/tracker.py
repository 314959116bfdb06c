"""What is known of the scene and of each victim, and which of two statements stands.

new                     standing                    result
answer or correction    anything                    the new one
worse news              anything, an answer too     the new one; asked about if it is doubtful
better news, decisive   an alarm                    the new one, if it is about the same victim
other better news       an alarm                    the alarm, which is asked about again
other words, sure       words                       the new one
other words             a choice that was answered  the answer
other words, doubtful   anything sure               the old one
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from assistant.dialogue.decision import Decider
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Value
from assistant.understanding.statement import Statement

_ARREST, _CONSCIOUS = "cardiac_arrest", "conscious"


class Span(NamedTuple):
    event: int
    start: int
    end: int


@dataclass(frozen=True, slots=True)
class FactValue:
    value: Value
    evidence: str
    source: Literal["words", "model", "answer"]
    spans: tuple[Span, ...] = ()
    # A doubtful fact is used, and still asked about.
    sure: bool = True


Facts = Mapping[str, FactValue]


@dataclass(frozen=True)
class KnownFacts:
    scene: Facts = field(default_factory=dict)
    # The victim who was mentioned first, and all the others as one.
    victims: tuple[Facts, Facts] = ({}, {})


class Tracker:
    def __init__(self, doctrine: Doctrine, decider: Decider) -> None:
        self._doctrine, self._decider = doctrine, decider
        self._of_a_victim = {name for name, fact in doctrine.facts.items() if fact.of_victim} | {*doctrine.vital_signs}
        self._allowed = {name: fact.allows for name, fact in doctrine.facts.items() if fact.allows}
        self._contrary: dict[tuple[str, Value], list[tuple[str, Value]]] = {}
        for name, fact in doctrine.facts.items():
            own = (name, fact.vital_when is not False)
            for other in fact.contradicts.items():
                self._contrary.setdefault(own, []).append(other)
                self._contrary.setdefault(other, []).append(own)

    def facts(self, known: KnownFacts) -> dict[str, FactValue]:
        """The scene and the gravest victim, with the vital signs of the other."""
        leading = self._gravest(known)
        victim = dict(known.victims[leading])
        for name, sign in known.victims[1 - leading].items():
            is_new = name not in victim or victim[name].value != sign.value
            # One victim's sign and another's must not add up to a cardiac arrest that neither has.
            is_sign = self._doctrine.vital_signs.get(name) is sign.value
            if is_sign and is_new and self._gravity({**victim, name: sign})[:2] == self._gravity(victim)[:2]:
                victim[name] = sign
        return {**known.scene, **victim}

    def after_answer(self, known: KnownFacts, fact: str, answer: FactValue | None) -> KnownFacts:
        """An answer is about the victim whose fact is on screen. With `None`, the fact is no longer known."""
        if fact not in self._of_a_victim:
            return replace(known, scene=self._with_answer(known.scene, fact, answer))
        leading = self._gravest(known)
        alarmed = [i for i in (leading, 1 - leading) if self._holds_alarm(known.victims[i], fact)]
        # A doubtful copy of the sign is probably the same one, taken for another victim's.
        for victim in [*alarmed[:1], *(i for i in alarmed[1:] if not known.victims[i][fact].sure)] or [leading]:
            known = _with_facts(known, victim, self._with_answer(known.victims[victim], fact, answer))
        return known

    def after_words(self, known: KnownFacts, said: Iterable[tuple[Statement, FactValue]]) -> KnownFacts:
        """`said` holds the statements of one turn in the order of its words, each with its evidence."""
        this_turn: set[tuple[int | None, str]] = set()
        for statement, new in said:
            name, fact = statement.fact, self._doctrine.facts.get(statement.fact)
            if not (fact and fact.accepts(new.value)) or (statement.guessed and self._has_sign(known)):
                continue
            victim = int(statement.other_victim) if name in self._of_a_victim else None
            facts = known.scene if victim is None else known.victims[victim]
            # Within a turn, only the same fact calms an alarm: "il ne respire plus, enfin si, il respire".
            just_raised = any(
                (victim, other) in this_turn for other in self._opposed(facts, name, new.value) if other != name
            )
            known = _with_facts(
                known, victim, self._with_words(facts, name, new, statement.decisive and not just_raised)
            )
            this_turn.add((victim, name))
        return known

    def _has_sign(self, known: KnownFacts) -> bool:
        return any(self._gravity(victim)[2] for victim in known.victims)

    def _with_answer(self, facts: Facts, fact: str, answer: FactValue | None) -> Facts:
        if answer is None:
            return {name: value for name, value in facts.items() if name != fact}
        if self._is_alarm(fact, answer.value):
            return self._after_worse_news(facts, fact, answer)
        return self._after_better_news(facts, fact, answer)

    def _with_words(self, facts: Facts, fact: str, new: FactValue, decisive: bool) -> Facts:
        old, opposed = facts.get(fact), self._opposed(facts, fact, new.value)
        if old and old.value == new.value:
            # Said again, it keeps its first words unless they were doubtful.
            new = new if new.sure and not old.sure else old
        if self._is_alarm(fact, new.value):
            return self._after_worse_news(facts, fact, new)
        if alarms := [name for name in opposed if self._holds_alarm(facts, name)]:
            # A haemorrhage under a tourniquet is still one.
            lasts = any(self._doctrine.facts[name].lasts and facts[name].source != "model" for name in alarms)
            if decisive and not lasts:
                return self._after_better_news(facts, fact, new)
            return {**facts, **{name: replace(facts[name], sure=False) for name in alarms}}
        if old and old.source == "answer" and self._doctrine.facts[fact].kind == "choice":
            return facts
        if not new.sure and any(facts[name].sure for name in opposed):
            return facts
        return self._replacing(facts, fact, new)

    def _after_worse_news(self, facts: Facts, fact: str, new: FactValue) -> Facts:
        """Whoever breathed well before they lost consciousness may no longer do so."""
        was_always_unconscious = fact == _CONSCIOUS and not self._opposed(facts, fact, new.value)
        outdated = () if was_always_unconscious else self._doctrine.facts[fact].outdates
        after = self._replacing(facts, fact, new)
        return {name: value for name, value in after.items() if name not in outdated or self._holds_alarm(after, name)}

    def _after_better_news(self, facts: Facts, fact: str, new: FactValue) -> Facts:
        """Someone who breathes again is still taken to be unconscious, until that is denied too."""
        after = self._replacing(facts, fact, new)
        # Someone awake who chokes no more is breathing.
        pair = self._allowed.get(fact, {})
        if all(name in after and after[name].value is value for name, value in pair.items()):
            after = {
                name: value for name, value in after.items() if not (name in pair and self._holds_alarm(after, name))
            }
        if (
            fact in self._of_a_victim
            and _CONSCIOUS not in after
            and self._gravity(facts)[0]
            and not self._gravity(after)[0]
        ):
            after[_CONSCIOUS] = replace(new, value=False, source="model", sure=False)
        return after

    def _holds_alarm(self, facts: Facts, fact: str) -> bool:
        return fact in facts and self._is_alarm(fact, facts[fact].value)

    def _is_alarm(self, fact: str, value: Value) -> bool:
        return self._doctrine.vital_signs.get(fact, self._doctrine.facts[fact].worst) is value

    def _opposed(self, facts: Facts, fact: str, value: Value) -> list[str]:
        """The known facts that cannot hold if this one does."""
        contrary = self._contrary.get((fact, value), ())
        allowed = [pair for name, pair in self._allowed.items() if name in facts and facts[name].value is True]
        names = [
            name
            for name, other in contrary
            if name in facts and facts[name].value is other and {fact: value, name: other} not in allowed
        ]
        return [*names, fact] if fact in facts and facts[fact].value != value else names

    def _replacing(self, facts: Facts, fact: str, new: FactValue) -> dict[str, FactValue]:
        opposed = self._opposed(facts, fact, new.value)
        return {name: value for name, value in facts.items() if name not in opposed} | {fact: new}

    def _gravest(self, known: KnownFacts) -> int:
        first, other = known.victims
        return int(bool(other) and (not first or self._gravity(other) > self._gravity(first)))

    def _gravity(self, victim: Facts) -> tuple[bool, bool, int]:
        """In cardiac arrest, unconscious, and with how many vital signs."""
        decision = self._decider.decide({name: fact.value for name, fact in victim.items()}, ())
        return decision.known.get(_ARREST) is True, decision.known.get(_CONSCIOUS) is False, len(decision.signs)


def _with_facts(known: KnownFacts, victim: int | None, facts: Facts) -> KnownFacts:
    """With these as the facts of that victim, or of the scene."""
    if victim is None:
        return replace(known, scene=facts)
    return replace(known, victims=(facts, known.victims[1]) if victim == 0 else (known.victims[0], facts))
