"""A departure's engines and remarks, once the facts are applied."""

from collections.abc import Sequence

from assistant.dialogue.assessment import ProposedDeparture, ProposedEngine
from assistant.dialogue.events import EngineCount
from assistant.dialogue.situation import Situation, quote
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Known
from assistant.doctrine.entries import EngineRequirement, Remark

_BY_HAND = "manual"


def engines_and_remarks(doctrine: Doctrine, code: str, known: Known) -> tuple[list[EngineRequirement], list[Remark]]:
    departure = doctrine.departures[code]
    needs = list(departure.engines)
    shown = list(departure.remarks)
    general = [entry for entry in doctrine.reinforcements.values() if code.startswith(entry.departures)]
    for remark in (*departure.remarks, *general):
        if remark.when and remark.when.holds(known):
            present = vehicles(doctrine, needs)
            if missing := [need for need in remark.add if need.code not in present]:
                needs += missing
                shown += [] if remark in shown else [remark]
    return needs, shown


def vehicles(doctrine: Doctrine, needs: Sequence[EngineRequirement]) -> dict[str, int]:
    """How many of each engine, with the groups opened up."""
    counts: dict[str, int] = {}
    for need in needs:
        group = doctrine.groups.get(need.code)
        for member in group.engines if group else [EngineRequirement(need.code)]:
            counts[member.code] = counts.get(member.code, 0) + member.count * need.count
    return counts


def proposed_by_doctrine(doctrine: Doctrine, situation: Situation) -> ProposedDeparture | None:
    decision = situation.decision
    if not decision.rule or not decision.departure:
        return None
    name, rule = decision.rule
    grounds = rule.when.grounds(decision.known)
    if "vital" in grounds or "reflex" in grounds:
        grounds += decision.signs
    label = decision.attack_case.label if "attack" in grounds and decision.attack_case else rule.label
    words = quote(situation.grounds(grounds))
    proposal = _describe(
        doctrine, decision.departure, decision.known, name, f"{label} : « {words} »" if words else label
    )
    doubts = [
        rule.to_confirm,
        decision.attack_case.to_confirm if "attack" in grounds and decision.attack_case else None,
    ]
    proposal.to_confirm += filter(None, doubts)
    return proposal


def chosen_by_hand(
    doctrine: Doctrine, code: str, engines: Sequence[EngineCount] | None, known: Known
) -> ProposedDeparture:
    departure = _describe(doctrine, code, known, _BY_HAND, "Choix de l'opérateur")
    if engines is not None:
        departure.engines = [_engine(doctrine, EngineRequirement(engine.code, engine.count)) for engine in engines]
    return departure


def is_lighter(doctrine: Doctrine, chosen: ProposedDeparture | None, proposed: ProposedDeparture | None) -> bool:
    """Whether an engine of the proposal is missing, with no alternative to it sent."""
    sent = vehicles(
        doctrine, [EngineRequirement(engine.code, engine.count) for engine in chosen.engines] if chosen else []
    )
    for engine in proposed.engines if proposed else []:
        for code, count in vehicles(doctrine, [EngineRequirement(engine.code, engine.count)]).items():
            if sum(sent.get(option, 0) for option in (code, *engine.alternatives)) < count:
                return True
    return False


def _describe(doctrine: Doctrine, code: str, known: Known, rule: str, reason: str) -> ProposedDeparture:
    departure = doctrine.departures[code]
    needs, remarks = engines_and_remarks(doctrine, code, known)
    return ProposedDeparture(
        code=code,
        label=departure.label,
        engines=[_engine(doctrine, need) for need in needs],
        notes=[remark.text for remark in remarks],
        rule=rule,
        reason=reason,
        to_confirm=[entry.to_confirm for entry in (departure, *remarks) if entry.to_confirm],
    )


def _engine(doctrine: Doctrine, need: EngineRequirement) -> ProposedEngine:
    label = doctrine.engine_label(need.code) if need.code in doctrine.engines or need.code in doctrine.groups else None
    return ProposedEngine(code=need.code, count=need.count, label=label, alternatives=list(need.alternatives))


def counts(engines: Sequence[EngineCount | ProposedEngine]) -> dict[str, int]:
    return {engine.code: engine.count for engine in engines}


def say_engines(engines: Sequence[ProposedEngine]) -> str:
    return ", ".join(
        str(EngineRequirement(engine.code, engine.count, tuple(engine.alternatives))) for engine in engines
    )
