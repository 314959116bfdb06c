"""Prefills a report from its call. What only the crew can know stays empty."""

import re

from assistant.belgian_report.circular import load_belgium
from assistant.belgian_report.report import LONGEST_LINE, LONGEST_TEXT, Building, Incident, Moment, Report, Times
from assistant.calls.tables import Call
from assistant.clock import local
from assistant.dialogue.assessment import Assessment

# Four digits in Belgium, five in France. The year of « rue du 8 mai 1945 » is no postcode.
_MONTHS = r"janvier|f[ée]vrier|mars|avril|mai|juin|juillet|ao[uû]t|septembre|octobre|novembre|d[ée]cembre"
_POSTCODE = re.compile(r"(?P<street>.*[^\d\s,].*?)[\s,]+(?:à\s+)?(?P<postcode>\d{4,5})\s+(?P<town>[^\W\d].*)")
_ENDS_WITH_MONTH = re.compile(rf"\d(?:er)?\s+(?:{_MONTHS})$", re.IGNORECASE)
_TOWN = re.compile(r"(?P<street>.*[^\W\d]{2}.*?)(?:,?\s+à\s+|,\s*)(?P<town>[A-ZÀ-Ý][^\d,]*)")
_NOT_A_TOWN = re.compile(r"(?:rue|avenue|boulevard|place|chaussée|route|bât\w*|résidence|escalier)\b", re.IGNORECASE)


def prefill(call: Call, shown: Assessment | None) -> Report:
    """A report with the fields that the call can fill. `shown` is the last assessment that the call taker saw."""
    belgium = load_belgium()
    facts = {name: fact.value for name, fact in shown.facts.items()} if shown else {}
    alert = local(call.first_word_at or call.started_at)
    street, postcode, municipality = split_address((call.address or "")[:LONGEST_LINE])
    if shown and (found := shown.location).status == "found" and found.city:
        street = ", ".join(filter(None, (found.name, " ".join(filter(None, (found.number, found.street)))))) or street
        street, postcode, municipality = street[:LONGEST_LINE], found.postcode or "", found.city
    incident = shown and belgium.incident_for(call.nature, _conditions(shown), attack=shown.attack == "suspected")
    building = belgium.mapping.buildings.get(str(facts.get("building")))
    return Report(
        call_number=call.id,
        date=alert.date(),
        street=street,
        postcode=postcode,
        municipality=municipality,
        alerted="emergency_number",
        witness_phone=str(facts.get("phone", ""))[:LONGEST_LINE],
        reported=[Incident(code=incident)] if incident else [],
        buildings=[Building(code=building)] if building else [],
        times=Times(alert=Moment(time=alert.time())),
        summary=call.summary.replace(" | ", "\n")[:LONGEST_TEXT],
    )


def split_address(address: str) -> tuple[str, str, str]:
    """Splits an address into street, postcode and municipality. What cannot be told apart stays in the street."""
    address = " ".join(address.split())
    if (parts := _POSTCODE.fullmatch(address)) and not _ENDS_WITH_MONTH.search(parts["street"]):
        return parts["street"].removesuffix(" à").rstrip(", "), parts["postcode"], parts["town"]
    if (parts := _TOWN.fullmatch(address)) and not _NOT_A_TOWN.match(parts["town"]):
        return parts["street"].rstrip(", "), "", parts["town"]
    return address, "", ""


def _conditions(shown: Assessment) -> set[str]:
    """The conditions of domain/belgium/natures.yml that hold for this call."""
    facts = {name: fact.value for name, fact in shown.facts.items()}
    engines = {engine.code for engine in shown.departure.engines} if shown.departure else set()
    floor = facts.get("floor")
    holds = {name: value is True for name, value in facts.items()} | {
        "above_second_floor": isinstance(floor, int) and floor > 2,
        "ambulance": not engines.isdisjoint(load_belgium().mapping.ambulances),
        "police_only": not engines and "police" in shown.refer_to,
        str(facts.get("place")): True,
    }
    return {name for name, held in holds.items() if held}
