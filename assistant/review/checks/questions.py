"""Checks on what the call taker asked and said."""

from __future__ import annotations

from typing import TYPE_CHECKING

from assistant.dialogue.assessment import Notice
from assistant.dialogue.events import Answer, Tick
from assistant.dialogue.notices import say_location
from assistant.dialogue.operator_lines import own_steps_spoken, steps_in_other_words, steps_read_aloud
from assistant.doctrine.model import ADDRESS
from assistant.places.location import Location
from assistant.review.checks.definitions import Check, CheckDefinitions
from assistant.review.checks.results import CheckResult, cite, quote
from assistant.review.checks.timeline import CallTimeline, TimelineStep

if TYPE_CHECKING:
    from assistant.dialogue import Assessor

_NO_OPERATOR_WORDS = "Le fichier importé ne donne pas les paroles de l’opérateur."


class OperatorRecord:
    """What the operator asked, said and ticked during a call, and at which step."""

    def __init__(self, timeline: CallTimeline, definitions: CheckDefinitions, assessor: Assessor) -> None:
        self.timeline, self.doctrine = timeline, assessor.doctrine
        self.spoken: dict[str, tuple[TimelineStep, str]] = {}
        # Kept apart from `spoken`, since an instruction may have the same name as a fact.
        self._instructions_spoken: dict[str, tuple[TimelineStep, str]] = {}
        for step, sentence in timeline.operator_sentences():
            names = definitions.recognise(sentence)
            instructions = steps_read_aloud(sentence, self.doctrine) | (names & definitions.operator_says.keys())
            if "advises" in names:
                names -= self.doctrine.facts.keys()
            else:
                names |= assessor.reader.facts_asked(sentence)
            for name in names:
                self.spoken.setdefault(name, (step, sentence))
            if "?" not in sentence:
                instructions |= steps_in_other_words(sentence) | own_steps_spoken(sentence, self.doctrine)
            for name in instructions:
                self._instructions_spoken.setdefault(name, (step, sentence))
        self._ticks = {step.event.item: step for step in timeline.steps if isinstance(step.event, Tick)}
        self.answered = {
            self.doctrine.fact_asked_by(step.event.question): step
            for step in timeline.steps
            if isinstance(step.event, Answer) and step.event.question in self.doctrine.questions
        }

    def fact_covered(self, fact: str) -> CheckResult | None:
        """A passed result if the fact was asked about or is known, else None."""
        if fact in self.spoken:
            step, sentence = self.spoken[fact]
            return CheckResult("passed", f"Demandé : {quote(sentence)}", step.position)
        if known := self.timeline.last.shown.facts.get(fact):
            return CheckResult("passed", cite(known), self.timeline.step_establishing(fact).position)
        if fact in self.answered:
            return CheckResult(
                "passed", f"{self.label(fact)} : demandé, sans réponse sûre", self.answered[fact].position
            )
        return None

    def instruction_given(self, instruction: Notice) -> tuple[TimelineStep, str] | None:
        """The step at which an instruction was ticked or spoken, and the evidence. None if it was not given."""
        tick = self._ticks.get(instruction.id)
        if tick and isinstance(tick.event, Tick) and tick.event.done:
            return tick, f"Coché : {quote(instruction.text)}"
        step, sentence = self._instructions_spoken.get(instruction.id, (None, ""))
        return (step, f"Dit : {quote(sentence)}") if step else None

    def not_given(self, instructions: list[Notice], position: int, lead_in: str = "") -> CheckResult:
        """The result for instructions that were shown but neither ticked nor spoken."""
        texts = " ".join(quote(instruction.text) for instruction in instructions)
        if self.timeline.call.origin in ("api", "chat") and not self.timeline.operator_heard and not self._ticks:
            return CheckResult(
                "unknown", f"{lead_in}Affiché, mais ce canal ne dit pas ce que l’opérateur a lu : {texts}"
            )
        return self.omission(f"{lead_in}Ni coché, ni dit : {texts}", position)

    def label(self, fact: str) -> str:
        return self.doctrine.facts[fact].label if fact in self.doctrine.facts else fact

    def omission(self, evidence: str, position: int | None = None) -> CheckResult:
        """A failed result, or an unknown one if the call was imported without the operator's words."""
        if self.timeline.imported and not self.timeline.operator_heard:
            return CheckResult("unknown", _NO_OPERATOR_WORDS)
        return CheckResult("failed", evidence, position)


def obtained(check: Check, record: OperatorRecord) -> CheckResult:
    """Checks that one of the facts is known by the end of the call."""
    timeline = record.timeline
    for fact in check.facts:
        if fact == ADDRESS and fact in timeline.last.shown.facts and timeline.last.shown.location.label:
            return _location_result(timeline.last.shown.location, timeline.step_establishing(fact).position)
        if known := timeline.last.shown.facts.get(fact):
            return CheckResult("passed", cite(known), timeline.step_establishing(fact).position)
    for step, sentence in (record.spoken[fact] for fact in check.facts if fact in record.spoken):
        if reply := timeline.reply_to(step):
            evidence = f"Demandé : {quote(sentence)}. La réponse n’a pas été reconnue : {quote(reply)}"
            return CheckResult("unknown", evidence, step.position)
        return CheckResult("failed", f"Demandé, sans réponse : {quote(sentence)}", step.position)
    if timeline.imported and not timeline.operator_heard:
        return CheckResult("unknown", "Rien de tel dans le texte importé, qui n’est peut-être qu’un résumé.")
    return CheckResult("failed", f"Rien dans l’appel ne donne : {_fact_labels(check.facts, record)}.")


def _location_result(location: Location, position: int) -> CheckResult:
    """An address that could be several places is not obtained."""
    if location.status == "ambiguous":
        rivals = " ou ".join(candidate.label for candidate in location.candidates)
        return CheckResult("failed", f"{quote(location.label)} peut être : {rivals}.", position)
    # Only a supervisor can tell whether "derrière chez Dédé" was enough.
    is_vague = location.status == "unknown" and not (location.citycode or location.number or location.road)
    return CheckResult("unknown" if is_vague else "passed", f"Adresse : {say_location(location)}", position)


def asked(check: Check, record: OperatorRecord) -> CheckResult:
    """Checks that at least `check.at_least` of the facts were asked about or given by the caller."""
    found = {fact: result for fact in check.facts if (result := record.fact_covered(fact))}
    evidence = " ; ".join(dict.fromkeys(result.evidence for result in [*found.values()][: check.at_least]))
    if len(found) >= check.at_least:
        return CheckResult("passed", evidence, next(iter(found.values())).position)
    missing = _fact_labels(tuple(fact for fact in check.facts if fact not in found), record)
    if check.at_least == 1:
        return record.omission(f"Ni demandé, ni dit par l’appelant : {missing}.")
    count = f"{len(found)} point(s) sur les {check.at_least} attendus"
    return record.omission(f"{count}{f' : {evidence}' if found else ''}. Non abordé : {missing}.")


def told(check: Check, record: OperatorRecord) -> CheckResult | None:
    """Checks that each listed instruction that was shown was also ticked or spoken."""
    timeline = record.timeline
    shown = {
        notice.id: (step, notice)
        for step in reversed(timeline.steps)
        for notice in step.shown.instructions
        if notice.id in check.instructions
    }
    if not shown:
        return None
    given = {
        name: found for name, (_, instruction) in shown.items() if (found := record.instruction_given(instruction))
    }
    if missing := [shown[name] for name in shown if name not in given]:
        return record.not_given([instruction for _, instruction in missing], missing[0][0].position)
    evidence = " ; ".join(dict.fromkeys(how for _, how in given.values()))
    return CheckResult("passed", evidence, next(iter(given.values()))[0].position)


def _fact_labels(facts: tuple[str, ...], record: OperatorRecord) -> str:
    return ", ".join(record.label(fact).lower() for fact in facts)
