"""The CISU RC-EDA message, which NexSIS and the SAMU exchange. What is not known is left out."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from functools import cache
from typing import Any

from assistant.calls.tables import Call
from assistant.clock import local
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.notices import say_location
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Known
from assistant.doctrine.entries import Entry, When
from assistant.doctrine.faults import fault_line
from assistant.doctrine.typed_yaml import read_as
from assistant.doctrine.validation import condition_faults
from assistant.errors import Conflict
from assistant.paths import DOMAIN
from assistant.places.communes import all_communes
from assistant.places.contact import international_form
from assistant.places.location import Location


class CodeRule(Entry):
    """A CISU code, and the condition under which it applies."""

    code: str
    label: str = ""
    when: When


class CodeLists(Entry):
    """The rules that choose a code in each national list."""

    version: str
    places: tuple[CodeRule, ...]
    motives: tuple[CodeRule, ...]
    risks: tuple[CodeRule, ...]
    victim_counts: tuple[CodeRule, ...]
    main_victims: tuple[CodeRule, ...]
    reporting: tuple[CodeRule, ...]

    def faults(self, doctrine: Doctrine) -> Iterator[str]:
        """A message for each fault in the rules' conditions, checked against the doctrine."""
        for rule in (
            *self.places,
            *self.motives,
            *self.risks,
            *self.victim_counts,
            *self.main_victims,
            *self.reporting,
        ):
            yield from (
                fault_line("qualification.yml", rule.code, fault) for fault in condition_faults(doctrine, rule.when)
            )


@cache
def load_code_lists() -> CodeLists:
    """The rules of domain/cisu/qualification.yml, read once."""
    return read_as(CodeLists, DOMAIN / "cisu" / "qualification.yml")


def create_case(call: Call, shown: Assessment, organization: str) -> dict[str, Any]:
    """The `createCase` body of a call's message. Raises Conflict while the call has no nature."""
    if shown.nature is None:
        raise Conflict("Le message CISU exige une nature de fait, et celle de cet appel n’est pas encore connue.")
    known = {name: fact.value for name, fact in shown.facts.items()}
    known |= {"nature": shown.nature.code, "attack": shown.attack, "vital": shown.vital}
    nature = {"code": shown.nature.code, "label": shown.nature.path[-1]}
    notes = [shown.summary, "Départ confirmé par l’opérateur." if shown.confirmed else "Proposition non confirmée."]
    case = {
        "caseId": f"{organization}.{call.id}",
        "senderCaseId": call.id,
        "creation": _moment(call.started_at),
        "referenceVersion": load_code_lists().version,
        "qualification": {"whatsHappen": nature, **_circumstances(known)},
        "location": _location(call, shown.location, known),
        "additionalInformation": {"customMap": [{"key": "resume", "label": "Résumé", "value": " | ".join(notes)}]},
    }
    # The Hub Santé's converter moves `freetext` into `initialAlert`, and fails if there is none.
    if "phone" in known:
        case |= {"initialAlert": _initial_alert(call, case, known, organization), "freetext": notes}
    return case


def _initial_alert(call: Call, case: dict[str, Any], known: Known, organization: str) -> dict[str, Any]:
    """The call-back number stands for the caller's line too, which the assistant does not see."""
    contact = {"channel": "PERSONNE", "type": "TEL", "detail": international_form(str(known["phone"]))}
    return {
        "id": f"{call.id}-alerte",
        "reception": case["creation"],
        "reporting": _first_matching_code(load_code_lists().reporting, known)["code"],
        "caller": {"callerContact": contact, "callbackContact": contact},
        "location": case["location"],
        "qualification": case["qualification"],
        "callTaker": {"organization": organization, "controlRoom": "CTA", "calltakerId": call.taker},
    }


def _moment(at: datetime) -> str:
    return local(at).isoformat(timespec="seconds")


def _circumstances(known: Known) -> dict[str, Any]:
    lists = load_code_lists()
    victims = {
        "count": _first_matching_code(lists.victim_counts, known).get("code"),
        "mainVictim": _first_matching_code(lists.main_victims, known).get("code"),
        "freetext": f"Nombre annoncé : {known['victims']}" if "victims" in known else None,
    }
    return _without_empty(
        locationKind=_first_matching_code(lists.places, known),
        riskThreat=_matching_codes(lists.risks, known),
        healthMotive=_first_matching_code(lists.motives, known),
        victims=_without_empty(**victims),
    )


def _location(call: Call, location: Location, known: Known) -> dict[str, Any]:
    """What the address base does not vouch for goes in the caller's words, and `freetext` says so."""
    words, is_found = known.get("address"), location.status == "found"
    site = (location.name if is_found else None) or location.road or call.landmark
    street = location.street if is_found else None
    complete = " ".join(filter(None, (location.number, street))) if street else location.label if is_found else words
    return _without_empty(
        locID=f"{call.id}-lieu",
        country="FR",
        locLabel=location.label if is_found else words or site,
        name=site,
        detailedAddress=_without_empty(
            complete=complete, number=street and location.number, wayName=_without_empty(complete=street)
        ),
        city=_city(location),
        access=_access(known),
        geometry=_geometry(call, location),
        freetext=" ; ".join(_remarks(location, known)),
    )


def _city(location: Location) -> dict[str, Any]:
    """The message wants the commune of today, and has no room for the letter of a Corsican code."""
    commune = all_communes().current(location.citycode) if location.citycode else None
    if commune is None or not commune.code.isdigit():
        return _without_empty(detail=location.city)
    return _without_empty(
        name=commune.name, inseeCode=commune.code, detail=location.city != commune.name and location.city
    )


def _access(known: Known) -> dict[str, Any]:
    fields = {
        "floor": "floor",
        "buildingName": "building_name",
        "elevator": "stairs",
        "roomNumber": "apartment",
        "interphone": "door_name",
    }
    access: dict[str, Any] = {field: str(known[fact]) for field, fact in fields.items() if fact in known}
    return access | ({"accessCode": [str(known["door_code"])]} if "door_code" in known else {})


def _geometry(call: Call, location: Location) -> dict[str, Any]:
    if location.lat is None:
        return {}
    coord = {
        "lat": location.lat,
        "lon": location.lon,
        "precision": "ADRESSE" if location.precision == "point" else "RUE",
    }
    return {"datetime": _moment(call.updated_at), "point": {"coord": coord}}


def _remarks(location: Location, known: Known) -> Iterator[str]:
    if location.label and say_location(location) != location.label:
        yield say_location(location)
    if location.status == "ambiguous":
        yield "Lieux possibles : " + " / ".join(candidate.label for candidate in location.candidates)
    yield from (str(known[fact]) for fact in ("direction", "kilometre_point") if fact in known)


def _matching_codes(rules: Sequence[CodeRule], known: Known) -> list[dict[str, str]]:
    return [{"code": rule.code, "label": rule.label} for rule in rules if rule.when.holds(known)]


def _first_matching_code(rules: Sequence[CodeRule], known: Known) -> dict[str, str]:
    return next(iter(_matching_codes(rules, known)), {})


def _without_empty(**fields: object) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value}
