"""The check that the leading protocol was given, and how soon."""

from assistant.dialogue.assessment import Notice
from assistant.doctrine import Doctrine
from assistant.french import duration
from assistant.review.checks.definitions import Check
from assistant.review.checks.questions import OperatorRecord
from assistant.review.checks.results import CheckResult
from assistant.review.checks.timeline import TimelineStep

_WORST_FIRST = ("failed", "unknown", "passed")


def guided(check: Check, record: OperatorRecord) -> CheckResult | None:
    """Checks that the first safety protocol and the first first-aid protocol were given in time.

    They are read from two screens: the one at the first confirmation, and the last one that showed any.
    """
    timeline = record.timeline
    due: dict[str, list[Notice]] = {}
    with_instructions = [step for step in timeline.steps if _essential_instructions(step, record.doctrine)]
    for step in (*timeline.confirmations[:1], *with_instructions[-1:]):
        due |= _essential_instructions(step, record.doctrine)
    if not (results := [_protocol_result(label, instructions, check, record) for label, instructions in due.items()]):
        return None
    worst = min(results, key=lambda result: _WORST_FIRST.index(result.verdict))
    return CheckResult(worst.verdict, " ".join(result.evidence for result in results), worst.position)


def _essential_instructions(step: TimelineStep, doctrine: Doctrine) -> dict[str, list[Notice]]:
    """The essential instructions on screen, by protocol label. A call stored before protocols existed has none."""
    first_of_kind: dict[str, str] = {}
    due: dict[str, list[Notice]] = {}
    for notice in step.shown.instructions if step.shown.protocol else ():
        instruction = doctrine.steps.get(notice.id)
        if not (instruction and instruction.essential and instruction.protocol):
            continue
        protocol = doctrine.protocols[instruction.protocol]
        is_first = first_of_kind.setdefault(protocol.kind, instruction.protocol) == instruction.protocol
        # Any safety instruction counts, as they are often alternatives (get out, or stay in).
        # In first aid, only the first instruction counts.
        starts_first_aid = protocol.kind == "first_aid" and protocol.label not in due
        if is_first and (protocol.kind == "safety" or starts_first_aid):
            due.setdefault(protocol.label, []).append(notice)
    return due


def _protocol_result(label: str, instructions: list[Notice], check: Check, record: OperatorRecord) -> CheckResult:
    """The result for one protocol. It counts as given once one of these instructions is ticked or spoken."""
    timeline, names = record.timeline, {instruction.id for instruction in instructions}
    first_shown = next(step for step in timeline.steps if any(notice.id in names for notice in step.shown.instructions))
    given = [found for instruction in instructions if (found := record.instruction_given(instruction))]
    if not given:
        return record.not_given(instructions[:1], first_shown.position, lead_in=f"{label}. ")
    step, how = min(given, key=lambda found: found[0].position)
    if timeline.imported and timeline.last.at == timeline.steps[0].at:
        return CheckResult("passed", f"{label}. {how}, à une heure que le fichier ne donne pas.", step.position)
    seconds = max(0, round((step.at - first_shown.at).total_seconds()))
    evidence = f"{label}, {duration(seconds)} après son affichage. {how}."
    return CheckResult("passed" if seconds <= check.seconds else "failed", evidence, step.position)
