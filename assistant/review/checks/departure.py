"""Checks on what was sent, and when. An imported call has no confirmation, so the operator's words are used instead."""

from itertools import pairwise

from assistant.dialogue.assessment import ProposedDeparture
from assistant.dialogue.events import Confirmation, Correction, is_choice
from assistant.doctrine import Doctrine
from assistant.review.checks.definitions import Check
from assistant.review.checks.questions import OperatorRecord
from assistant.review.checks.results import CheckResult, Verdict, cite, name_departure, quote
from assistant.review.checks.timeline import TimelineStep

_NOT_LOGGED = "Le fichier importé ne dit pas quels engins sont partis."


def in_time(check: Check, record: OperatorRecord) -> CheckResult | None:
    """Checks that the departure was confirmed within `check.seconds` of the first words."""
    timeline, call = record.timeline, record.timeline.call
    if timeline.last.shown.departure is None:
        return None
    start = call.first_word_at or call.started_at
    if timeline.confirmations:
        step, how = timeline.confirmations[0], "Confirmé"
    elif timeline.imported and "sends" in record.spoken and timeline.last.at > start:
        step, sentence = record.spoken["sends"]
        how = f"Annoncé ({quote(sentence)})"
    elif timeline.imported:
        return CheckResult("unknown", "Le fichier importé ne donne pas l’heure du départ.")
    elif call.closed_at or (timeline.last.at - start).total_seconds() > check.seconds:
        return CheckResult("failed", f"Le départ {name_departure(timeline.last.shown)} n’a pas été confirmé.")
    else:
        return CheckResult("unknown", "L’appel est encore ouvert, et rien n’est confirmé.")
    seconds = round((step.at - start).total_seconds())
    verdict: Verdict = "passed" if seconds <= check.seconds else "failed"
    return CheckResult(verdict, f"{how} {seconds} s après les premiers mots.", step.position)


def not_lighter(_: Check, record: OperatorRecord) -> CheckResult | None:
    """Checks that the confirmed departure is not lighter than the proposed one."""
    timeline = record.timeline
    if not timeline.confirmations:
        if timeline.last.shown.departure is None or not timeline.imported:
            return None
        proposal = f"L’assistant propose {name_departure(timeline.last.shown)}"
        return _refusal(record, proposal) or CheckResult("unknown", _NOT_LOGGED)
    sent = timeline.confirmations[-1]
    # Changing the nature changes the proposal too, so the one to compare with is from before any choice.
    first_choice = next((step.position for step in timeline.steps if is_choice(step.event)), 0)
    before = [step.shown for step in timeline.steps if step.position < first_choice]
    fewer = bool(before) and _engine_count(sent.shown.departure) < _engine_count(before[-1].departure)
    proposal = name_departure(before[-1]) if fewer else name_departure(sent.shown, proposed=True)
    evidence = f"Proposé : {proposal}. Confirmé : {name_departure(sent.shown)}."
    if not (fewer or sent.shown.lighter_than_proposed):
        return CheckResult("passed", evidence, sent.position) if sent.shown.departure else None
    reason = sent.event.reason if isinstance(sent.event, Confirmation) else None
    return CheckResult("failed", f"{evidence} Motif : {quote(reason) if reason else 'aucun'}", sent.position)


def vital_covered(check: Check, record: OperatorRecord) -> CheckResult | None:
    """Checks that the required engines were sent when a life was in danger."""
    timeline = record.timeline
    if (vital_step := _vital_step(record)) is None:
        return None
    signs = [cite(vital_step.shown.facts[name]) for name in _vital_signs(vital_step, record.doctrine)]
    sign = " ; ".join(signs[:3]) or "Urgence vitale signalée par l’assistant"
    position = next(step.position for step in (*timeline.steps, vital_step) if step.shown.vital)
    if not timeline.confirmations:
        if timeline.imported:
            return _refusal(record, sign) or CheckResult("unknown", f"{sign}. {_NOT_LOGGED}", position)
        return CheckResult("failed", f"{sign}. Aucun départ n’a été confirmé.", position)
    sent = timeline.confirmations[-1].shown
    proposed = vital_step.shown.proposed_departure or vital_step.shown.departure
    required = _engine_codes(proposed, record.doctrine) | {check.engines[0]}
    lacking = [code for code in check.engines if code in required - _engine_codes(sent.departure, record.doctrine)]
    evidence = f"{sign}. Confirmé : {name_departure(sent)}"
    if lacking:
        return CheckResult("failed", f"{evidence}, sans {' ni '.join(lacking)}.", position)
    return CheckResult("passed", f"{evidence}.", position)


def _vital_step(record: OperatorRecord) -> TimelineStep | None:
    """The step that shows a life in danger, if there is one.

    A sign that the caller took back does not count. One that the call taker removed or overrode does.
    """
    steps = record.timeline.steps
    for before, after in pairwise(steps):
        overruled = is_choice(after.event) or (isinstance(after.event, Correction) and after.event.fact is not None)
        if before.shown.vital and overruled:
            return before
    return record.timeline.last if record.timeline.last.shown.vital else None


def _vital_signs(step: TimelineStep, doctrine: Doctrine) -> list[str]:
    """The names of the vital signs on screen at this step."""
    facts = step.shown.facts
    return [name for name, value in doctrine.vital_signs.items() if name in facts and facts[name].value is value]


def _refusal(record: OperatorRecord, grounds: str) -> CheckResult | None:
    """A failed result if the operator refused to send help and never announced any, else None."""
    if "refuses" not in record.spoken or "sends" in record.spoken:
        return None
    step, sentence = record.spoken["refuses"]
    return CheckResult("failed", f"{grounds}. L’opérateur n’envoie rien : {quote(sentence)}", step.position)


def _engine_codes(departure: ProposedDeparture | None, doctrine: Doctrine) -> set[str]:
    """The engine codes of a departure, including the members of its groups."""
    codes = {engine.code for engine in departure.engines} if departure else set()
    return codes | {member.code for code in codes & set(doctrine.groups) for member in doctrine.groups[code].engines}


def _engine_count(departure: ProposedDeparture | None) -> int:
    return sum(engine.count for engine in departure.engines) if departure else 0
