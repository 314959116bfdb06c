"""The check that the leading protocol was given, and how soon."""

from assistant.dialogue.assessment import Notice
from assistant.doctrine import Doctrine
from assistant.french import duration
from assistant.review.checks.definitions import Check
from assistant.review.checks.questions import OperatorRecord
from assistant.review.checks.results import CheckResult
from assistant.review.checks.timeline import TimelineStep

_WORST_FIRST = ("failed", "unknown", "passed")


def guided(check: Check, interview: OperatorRecord) -> CheckResult | None:
    """The first safety protocol and the first first-aid one, at the confirmation and on the last screen with any."""
    course = interview.course
    due: dict[str, list[Notice]] = {}
    with_advice = [moment for moment in course.moments if _essential_steps(moment, interview.doctrine)]
    for moment in (*course.confirmations[:1], *with_advice[-1:]):
        due |= _essential_steps(moment, interview.doctrine)
    if not (findings := [_given(label, steps, check, interview) for label, steps in due.items()]):
        return None
    worst = min(findings, key=lambda finding: _WORST_FIRST.index(finding.verdict))
    return CheckResult(worst.verdict, " ".join(finding.evidence for finding in findings), worst.position)


def _essential_steps(moment: TimelineStep, doctrine: Doctrine) -> dict[str, list[Notice]]:
    """By the label of their protocol. A call stored before there were protocols has none."""
    first_of_kind: dict[str, str] = {}
    due: dict[str, list[Notice]] = {}
    for notice in moment.shown.instructions if moment.shown.protocol else ():
        step = doctrine.steps.get(notice.id)
        if not (step and step.essential and step.protocol):
            continue
        protocol = doctrine.protocols[step.protocol]
        is_first = first_of_kind.setdefault(protocol.kind, step.protocol) == step.protocol
        # Steps of safety are often alternatives: get out, or stay in. First aid starts with its first.
        if is_first and (protocol.kind == "safety" or (protocol.kind == "first_aid" and protocol.label not in due)):
            due.setdefault(protocol.label, []).append(notice)
    return due


def _given(label: str, steps: list[Notice], check: Check, interview: OperatorRecord) -> CheckResult:
    """A protocol is given once one of these steps is ticked or spoken."""
    course, names = interview.course, {step.id for step in steps}
    shown = next(moment for moment in course.moments if any(each.id in names for each in moment.shown.instructions))
    given = [found for step in steps if (found := interview.giving(step))]
    if not given:
        return interview.not_given(steps[:1], shown.position, lead_in=f"{label}. ")
    moment, how = min(given, key=lambda found: found[0].position)
    if course.imported and course.last.at == course.moments[0].at:
        return CheckResult("passed", f"{label}. {how}, à une heure que le fichier ne donne pas.", moment.position)
    seconds = max(0, round((moment.at - shown.at).total_seconds()))
    evidence = f"{label}, {duration(seconds)} après son affichage. {how}."
    return CheckResult("passed" if seconds <= check.seconds else "failed", evidence, moment.position)
