"""Runs the checks on one call. They read what was on screen at the time, not what today's model would say."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING

from assistant.calls.store import ATTACK_SIGNS
from assistant.calls.tables import Call, Step
from assistant.review.checks import departure, protocol, questions
from assistant.review.checks.definitions import Check, CheckDefinitions
from assistant.review.checks.questions import OperatorRecord
from assistant.review.checks.results import CheckResult
from assistant.review.checks.timeline import CallTimeline

if TYPE_CHECKING:
    from assistant.dialogue import Assessor

_TESTS: dict[str, Callable[[Check, OperatorRecord], CheckResult | None]] = {
    "obtained": questions.obtained,
    "asked": questions.asked,
    "told": questions.told,
    "guided": protocol.guided,
    "in_time": departure.in_time,
    "not_lighter": departure.not_lighter,
    "vital_covered": departure.vital_covered,
}


def run_checks(
    call: Call, steps: Sequence[Step], rules: CheckDefinitions, assessor: Assessor
) -> dict[str, CheckResult]:
    """By the check's id. One that does not apply to this call is left out."""
    if not steps:
        return {}
    interview = OperatorRecord(CallTimeline(call, steps), rules, assessor)
    known = interview.course.last.known
    return {
        name: finding
        for name, check in rules.checks.items()
        if (check.when is None or check.when.holds(known)) and (finding := _TESTS[check.test](check, interview))
    }


def risk_of(call: Call, findings: Mapping[str, CheckResult], rules: CheckDefinitions) -> int:
    share = {"passed": 0, "unknown": rules.risk.unknown_percent / 100, "failed": 1}
    faults = sum(rules.checks[name].weight * share[finding.verdict] for name, finding in findings.items())
    stakes = rules.risk.vital * call.vital + rules.risk.attack * (call.attack in ATTACK_SIGNS)
    return round(faults + stakes + rules.risk.overridden * call.overridden)
