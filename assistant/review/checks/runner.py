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
    call: Call, steps: Sequence[Step], definitions: CheckDefinitions, assessor: Assessor
) -> dict[str, CheckResult]:
    """The result of each check that applies to the call, by check id."""
    if not steps:
        return {}
    record = OperatorRecord(CallTimeline(call, steps), definitions, assessor)
    known = record.timeline.last.known
    return {
        name: result
        for name, check in definitions.checks.items()
        if (check.when is None or check.when.holds(known)) and (result := _TESTS[check.test](check, record))
    }


def risk_of(call: Call, results: Mapping[str, CheckResult], definitions: CheckDefinitions) -> int:
    """A call's risk score: the weights of its failed and unknown checks, plus points for its flags."""
    share = {"passed": 0, "unknown": definitions.risk.unknown_percent / 100, "failed": 1}
    check_points = sum(definitions.checks[name].weight * share[result.verdict] for name, result in results.items())
    flag_points = definitions.risk.vital * call.vital + definitions.risk.attack * (call.attack in ATTACK_SIGNS)
    return round(check_points + flag_points + definitions.risk.overridden * call.overridden)
