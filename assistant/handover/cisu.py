"""The CISU RC-EDA message, which NexSIS and the SAMU exchange. What is not known is left out."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from assistant.calls.tables import Call
from assistant.clock import local
from assistant.dialogue.assessment import Assessment
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Known
from assistant.doctrine.entries import Entry, When
from assistant.doctrine.faults import located
from assistant.doctrine.typed_yaml import read_as
from assistant.doctrine.validation import condition_faults
from assistant.errors import Conflict
from assistant.paths import DOMAIN


class CodeRule(Entry):
    code: str
    label: str = ""
    when: When


class CodeLists(Entry):
    version: str
    places: tuple[CodeRule, ...]
    motives: tuple[CodeRule, ...]
    risks: tuple[CodeRule, ...]
    victim_counts: tuple[CodeRule, ...]
    main_victims: tuple[CodeRule, ...]

    def faults(self, doctrine: Doctrine) -> Iterator[str]:
        for line in (*self.places, *self.motives, *self.risks, *self.victim_counts, *self.main_victims):
            yield from (located("qualification.yml", line.code, each) for each in condition_faults(doctrine, line.when))


@cache
def national_lists() -> CodeLists:
    return read_as(CodeLists, DOMAIN / "cisu" / "qualification.yml")


def create_case(call: Call, shown: Assessment, organization: str) -> dict[str, Any]:
    if shown.nature is None:
        raise Conflict("Le message CISU exige une nature de fait, et celle de cet appel n’est pas encore connue.")
    known = {name: fact.value for name, fact in shown.facts.items()}
    known |= {"nature": shown.nature.code, "attack": shown.attack}
    what = {"code": shown.nature.code, "label": shown.nature.path[-1]}
    notes = [shown.summary, "Départ confirmé par l’opérateur." if shown.confirmed else "Proposition non confirmée."]
    return {
        "caseId": f"{organization}.{call.id}",
        "senderCaseId": call.id,
        "creation": local(call.started_at).isoformat(timespec="seconds"),
        "referenceVersion": national_lists().version,
        "qualification": {"whatsHappen": what, **_circumstances(known)},
        "location": _location(call, known),
        "freetext": notes + [shown.facts[name].label for name in ("phone",) if name in known],
    }


def _circumstances(known: Known) -> dict[str, Any]:
    lists = national_lists()
    victims = {
        "count": _first(lists.victim_counts, known).get("code"),
        "mainVictim": _first(lists.main_victims, known).get("code"),
        "freetext": f"Nombre annoncé : {known['victims']}" if "victims" in known else None,
    }
    return _filled(
        locationKind=_first(lists.places, known),
        riskThreat=_holding(lists.risks, known),
        healthMotive=_first(lists.motives, known),
        victims=_filled(**victims),
    )


def _location(call: Call, known: Known) -> dict[str, Any]:
    address = known.get("address")
    return _filled(
        locID=f"{call.id}-lieu",
        country="FR",
        locLabel=address,
        detailedAddress=_filled(complete=address),
        access=_filled(floor=str(known.get("floor", ""))),
    )


def _holding(lines: Sequence[CodeRule], known: Known) -> list[dict[str, str]]:
    return [{"code": line.code, "label": line.label} for line in lines if line.when.holds(known)]


def _first(lines: Sequence[CodeRule], known: Known) -> dict[str, str]:
    return next(iter(_holding(lines, known)), {})


def _filled(**fields: object) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value}
