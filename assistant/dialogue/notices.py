"""What to warn the call taker of, and the line for the dispatch software."""

from collections.abc import Collection, Iterator
from math import ceil

from assistant.dialogue.assessment import Notice, ProposedDeparture
from assistant.dialogue.decision import Decision
from assistant.dialogue.departure import say_engines
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Known
from assistant.places.location import Location

ACCESS_FACTS = ("building_name", "stairs", "floor", "apartment", "door_code", "door_name")
_SUMMED_UP = ("direction", "kilometre_point", *ACCESS_FACTS, "victims", "age", "phone", "onset", "tourniquet_time")


def alerts(doctrine: Doctrine, decision: Decision) -> Iterator[Notice]:
    for name, alert in doctrine.alerts.items():
        if alert.when.holds(decision.known):
            yield Notice(id=name, text=alert.text, to_confirm=bool(alert.to_confirm))
    # The GRE waits for the CODIS officer: nobody is sent into an attack by reflex.
    if decision.reflex_cases and decision.known["attack"] != "suspected":
        case = decision.reflex_cases[0]
        text = f"Départ réflexe ({case.label}) : engagez avant de poser d'autres questions."
        yield Notice(id="reflex", text=text, to_confirm=bool(case.to_confirm))
    victims = decision.known.get("victims", 0)
    if isinstance(victims, int) and victims >= doctrine.mass_casualty.threshold:
        yield _mass_casualty(doctrine, victims, decision.known)


def _mass_casualty(doctrine: Doctrine, victims: int, known: Known) -> Notice:
    plan = doctrine.mass_casualty
    multiplier = next((entry for entry in plan.multipliers.values() if entry.when.holds(known)), None)
    low, high = (multiplier.low, multiplier.high) if multiplier else (1, 1)
    beyond = max(victims * high - plan.first_echelon_capacity, 0)
    more = ceil(beyond / (doctrine.groups[plan.reinforcement].ur_only or 1))
    groups = ", ".join([*plan.first_echelon, *([f"{more} {plan.reinforcement}"] if more else [])])
    factor, estimate = (" à ".join(dict.fromkeys([str(low * n), str(high * n)])) for n in (1, victims))
    text = (
        f"Alerte NOVI : {victims} victimes annoncées, à multiplier par {factor}, soit {estimate}. "
        f"Groupes à prévoir : {groups}."
    )
    return Notice(id="novi", text=text, to_confirm=bool(plan.to_confirm))


def checklist(doctrine: Doctrine, known: Known, ticked: Collection[str]) -> list[Notice]:
    steps = doctrine.attack.checklist if known["attack"] == "suspected" else {}
    return [Notice(id=name, text=text, done=name in ticked) for name, text in steps.items()]


def summary(
    doctrine: Doctrine,
    decision: Decision,
    nature: str | None,
    departure: ProposedDeparture | None,
    refer_to: list[str],
    location: Location,
) -> str:
    known = decision.known
    entry = doctrine.natures.get(nature or "")
    parts = [f"{nature} {entry.full_label}" if entry else nature or "Nature inconnue"]
    if departure:
        parts.append(f"{departure.code} {departure.label} : {say_engines(departure.engines)}")
    elif refer_to:
        parts.append(f"Pas de départ, transfert : {', '.join(refer_to)}")
    parts.append(say_location(location))
    for name in (*decision.signs, *_SUMMED_UP, *_of_the_attack(doctrine, known)):
        fact = doctrine.facts[name] if name in known else None
        if fact and (name not in _SUMMED_UP or not fact.when or fact.when.holds(known)):
            parts.append(fact.label if known[name] is True else f"{fact.label} : {fact.say(known[name])}")
    return " | ".join(" ".join(part.split()) for part in parts if part)


def say_location(location: Location) -> str:
    """The place, with how far it can be trusted. Empty when none was given."""
    lacks_number = location.number and location.precision == "street"
    doubt = {"ambiguous": "à préciser", "unknown": "non vérifiée"}.get(
        location.status, "numéro non vérifié" if lacks_number else ""
    )
    return f"{location.label} ({doubt})" if doubt else location.label


def _of_the_attack(doctrine: Doctrine, known: Known) -> list[str]:
    """What the caller has said yes to on the attack sheet: there may be no time to ask again."""
    if known["attack"] not in ("to_assess", "suspected"):
        return []
    chart = doctrine.attack
    situation = chart.essentials.when.grounds(known) if chart.essentials else []
    return [name for name in (*situation, *map(doctrine.fact_asked_by, chart.questions)) if known.get(name)]
