"""Checks on what was sent, and when. An imported transcript has no confirmation: the operator's words stand for it."""

from itertools import pairwise

from assistant.dialogue.assessment import ProposedDeparture
from assistant.dialogue.events import Confirmation, Correction, is_choice
from assistant.doctrine import Doctrine
from assistant.review.checks.definitions import Check
from assistant.review.checks.questions import OperatorRecord
from assistant.review.checks.results import CheckResult, Verdict, cite, name_departure, quote
from assistant.review.checks.timeline import TimelineStep

_NOT_LOGGED = "Le fichier importé ne dit pas quels engins sont partis."


def in_time(check: Check, interview: OperatorRecord) -> CheckResult | None:
    course, call = interview.course, interview.course.call
    if course.last.shown.departure is None:
        return None
    start = call.first_word_at or call.started_at
    if course.confirmations:
        moment, how = course.confirmations[0], "Confirmé"
    elif course.imported and "sends" in interview.spoken and course.last.at > start:
        moment, sentence = interview.spoken["sends"]
        how = f"Annoncé ({quote(sentence)})"
    elif course.imported:
        return CheckResult("unknown", "Le fichier importé ne donne pas l’heure du départ.")
    elif call.closed_at or (course.last.at - start).total_seconds() > check.seconds:
        return CheckResult("failed", f"Le départ {name_departure(course.last.shown)} n’a pas été confirmé.")
    else:
        return CheckResult("unknown", "L’appel est encore ouvert, et rien n’est confirmé.")
    seconds = round((moment.at - start).total_seconds())
    verdict: Verdict = "passed" if seconds <= check.seconds else "failed"
    return CheckResult(verdict, f"{how} {seconds} s après les premiers mots.", moment.position)


def not_lighter(_: Check, interview: OperatorRecord) -> CheckResult | None:
    course = interview.course
    if not course.confirmations:
        if course.last.shown.departure is None or not course.imported:
            return None
        proposal = f"L’assistant propose {name_departure(course.last.shown)}"
        return _refusal(interview, proposal) or CheckResult("unknown", _NOT_LOGGED)
    sent = course.confirmations[-1]
    # Changing the nature changes the proposal too, so the one to compare with is from before any choice.
    first_choice = next((moment.position for moment in course.moments if is_choice(moment.event)), 0)
    before = [moment.shown for moment in course.moments if moment.position < first_choice]
    fewer = bool(before) and _size(sent.shown.departure) < _size(before[-1].departure)
    proposal = name_departure(before[-1]) if fewer else name_departure(sent.shown, proposed=True)
    evidence = f"Proposé : {proposal}. Confirmé : {name_departure(sent.shown)}."
    if not (fewer or sent.shown.lighter_than_proposed):
        return CheckResult("passed", evidence, sent.position) if sent.shown.departure else None
    reason = sent.event.reason if isinstance(sent.event, Confirmation) else None
    return CheckResult("failed", f"{evidence} Motif : {quote(reason) if reason else 'aucun'}", sent.position)


def vital_covered(check: Check, interview: OperatorRecord) -> CheckResult | None:
    course = interview.course
    if (seen := _vital_moment(interview)) is None:
        return None
    signs = [cite(seen.shown.facts[name]) for name in _signs(seen, interview.doctrine)]
    sign = " ; ".join(signs[:3]) or "Urgence vitale signalée par l’assistant"
    position = next(moment.position for moment in (*course.moments, seen) if moment.shown.vital)
    if not course.confirmations:
        if course.imported:
            return _refusal(interview, sign) or CheckResult("unknown", f"{sign}. {_NOT_LOGGED}", position)
        return CheckResult("failed", f"{sign}. Aucun départ n’a été confirmé.", position)
    sent = course.confirmations[-1].shown
    due = _engines(seen.shown.proposed_departure or seen.shown.departure, interview.doctrine) | {check.engines[0]}
    lacking = [code for code in check.engines if code in due - _engines(sent.departure, interview.doctrine)]
    evidence = f"{sign}. Confirmé : {name_departure(sent)}"
    if lacking:
        return CheckResult("failed", f"{evidence}, sans {' ni '.join(lacking)}.", position)
    return CheckResult("passed", f"{evidence}.", position)


def _vital_moment(interview: OperatorRecord) -> TimelineStep | None:
    """A sign that the caller took back does not count. One that the call taker struck out or coded away does."""
    moments = interview.course.moments
    for before, after in pairwise(moments):
        overruled = is_choice(after.event) or (isinstance(after.event, Correction) and after.event.fact is not None)
        if before.shown.vital and overruled:
            return before
    return interview.course.last if interview.course.last.shown.vital else None


def _signs(moment: TimelineStep, doctrine: Doctrine) -> list[str]:
    facts = moment.shown.facts
    return [name for name, value in doctrine.vital_signs.items() if name in facts and facts[name].value is value]


def _refusal(interview: OperatorRecord, grounds: str) -> CheckResult | None:
    if "refuses" not in interview.spoken or "sends" in interview.spoken:
        return None
    moment, sentence = interview.spoken["refuses"]
    return CheckResult("failed", f"{grounds}. L’opérateur n’envoie rien : {quote(sentence)}", moment.position)


def _engines(departure: ProposedDeparture | None, doctrine: Doctrine) -> set[str]:
    """With the members of any group."""
    codes = {engine.code for engine in departure.engines} if departure else set()
    return codes | {need.code for code in codes & set(doctrine.groups) for need in doctrine.groups[code].engines}


def _size(departure: ProposedDeparture | None) -> int:
    return sum(engine.count for engine in departure.engines) if departure else 0
