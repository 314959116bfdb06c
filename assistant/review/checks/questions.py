"""Checks on what the call taker asked and said."""

from __future__ import annotations

from typing import TYPE_CHECKING

from assistant.dialogue.assessment import Notice
from assistant.dialogue.events import Answer, Tick
from assistant.dialogue.operator_lines import own_steps_spoken, steps_in_other_words, steps_read_aloud
from assistant.review.checks.definitions import Check, CheckDefinitions
from assistant.review.checks.results import CheckResult, cite, quote
from assistant.review.checks.timeline import CallTimeline, TimelineStep

if TYPE_CHECKING:
    from assistant.dialogue import Assessor

_ONE_SIDED = "Le fichier importé ne donne pas les paroles de l’opérateur."


class OperatorRecord:
    """The first time that the operator brought up each fact or instruction."""

    def __init__(self, course: CallTimeline, rules: CheckDefinitions, assessor: Assessor) -> None:
        self.course, self.doctrine = course, assessor.doctrine
        self.spoken: dict[str, tuple[TimelineStep, str]] = {}
        # Apart, since a step may have the name of a fact.
        self._steps_spoken: dict[str, tuple[TimelineStep, str]] = {}
        for moment, sentence in course.operator_sentences():
            names = rules.recognise(sentence)
            steps = steps_read_aloud(sentence, self.doctrine) | (names & rules.operator_says.keys())
            if "advises" in names:
                names -= self.doctrine.facts.keys()
            else:
                names |= assessor.reader.facts_asked(sentence)
            for name in names:
                self.spoken.setdefault(name, (moment, sentence))
            if "?" not in sentence:
                steps |= steps_in_other_words(sentence) | own_steps_spoken(sentence, self.doctrine)
            for name in steps:
                self._steps_spoken.setdefault(name, (moment, sentence))
        self._ticks = {moment.event.item: moment for moment in course.moments if isinstance(moment.event, Tick)}
        self.answered = {
            self.doctrine.fact_asked_by(moment.event.question): moment
            for moment in course.moments
            if isinstance(moment.event, Answer) and moment.event.question in self.doctrine.questions
        }

    def about(self, fact: str) -> CheckResult | None:
        if fact in self.spoken:
            moment, sentence = self.spoken[fact]
            return CheckResult("passed", f"Demandé : {quote(sentence)}", moment.position)
        if known := self.course.last.shown.facts.get(fact):
            return CheckResult("passed", cite(known), self.course.first_knowing(fact).position)
        if fact in self.answered:
            return CheckResult(
                "passed", f"{self.label(fact)} : demandé, sans réponse sûre", self.answered[fact].position
            )
        return None

    def giving(self, step: Notice) -> tuple[TimelineStep, str] | None:
        """When a step was ticked or spoken, and how."""
        tick = self._ticks.get(step.id)
        if tick and isinstance(tick.event, Tick) and tick.event.done:
            return tick, f"Coché : {quote(step.text)}"
        moment, sentence = self._steps_spoken.get(step.id, (None, ""))
        return (moment, f"Dit : {quote(sentence)}") if moment else None

    def not_given(self, steps: list[Notice], position: int, lead_in: str = "") -> CheckResult:
        texts = " ".join(quote(step.text) for step in steps)
        if self.course.call.origin in ("api", "chat") and not self.course.operator_heard and not self._ticks:
            return CheckResult(
                "unknown", f"{lead_in}Affiché, mais ce canal ne dit pas ce que l’opérateur a lu : {texts}"
            )
        return self.omission(f"{lead_in}Ni coché, ni dit : {texts}", position)

    def label(self, fact: str) -> str:
        return self.doctrine.facts[fact].label if fact in self.doctrine.facts else fact

    def omission(self, evidence: str, position: int | None = None) -> CheckResult:
        """A note of what the caller said proves nothing about what the operator did not say."""
        if self.course.imported and not self.course.operator_heard:
            return CheckResult("unknown", _ONE_SIDED)
        return CheckResult("failed", evidence, position)


def obtained(check: Check, interview: OperatorRecord) -> CheckResult:
    course = interview.course
    for fact in check.facts:
        if known := course.last.shown.facts.get(fact):
            return CheckResult("passed", cite(known), course.first_knowing(fact).position)
    for moment, sentence in (interview.spoken[fact] for fact in check.facts if fact in interview.spoken):
        if reply := course.reply_to(moment):
            evidence = f"Demandé : {quote(sentence)}. La réponse n’a pas été reconnue : {quote(reply)}"
            return CheckResult("unknown", evidence, moment.position)
        return CheckResult("failed", f"Demandé, sans réponse : {quote(sentence)}", moment.position)
    if course.imported and not course.operator_heard:
        return CheckResult("unknown", "Rien de tel dans le texte importé, qui n’est peut-être qu’un résumé.")
    return CheckResult("failed", f"Rien dans l’appel ne donne : {_listed(check.facts, interview)}.")


def asked(check: Check, interview: OperatorRecord) -> CheckResult:
    found = {fact: finding for fact in check.facts if (finding := interview.about(fact))}
    evidence = " ; ".join(dict.fromkeys(finding.evidence for finding in [*found.values()][: check.at_least]))
    if len(found) >= check.at_least:
        return CheckResult("passed", evidence, next(iter(found.values())).position)
    missing = _listed(tuple(fact for fact in check.facts if fact not in found), interview)
    if check.at_least == 1:
        return interview.omission(f"Ni demandé, ni dit par l’appelant : {missing}.")
    count = f"{len(found)} point(s) sur les {check.at_least} attendus"
    return interview.omission(f"{count}{f' : {evidence}' if found else ''}. Non abordé : {missing}.")


def told(check: Check, interview: OperatorRecord) -> CheckResult | None:
    course = interview.course
    shown = {
        notice.id: (moment, notice)
        for moment in reversed(course.moments)
        for notice in moment.shown.instructions
        if notice.id in check.instructions
    }
    if not shown:
        return None
    given = {name: found for name, (_, step) in shown.items() if (found := interview.giving(step))}
    if missing := [shown[name] for name in shown if name not in given]:
        return interview.not_given([step for _, step in missing], missing[0][0].position)
    evidence = " ; ".join(dict.fromkeys(how for _, how in given.values()))
    return CheckResult("passed", evidence, next(iter(given.values()))[0].position)


def _listed(facts: tuple[str, ...], interview: OperatorRecord) -> str:
    return ", ".join(interview.label(fact).lower() for fact in facts)
