"""What the circular asks of a report. Nothing here stops it from being saved."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from operator import attrgetter
from typing import Literal

from assistant.belgian_report.circular import load_belgium
from assistant.belgian_report.report import Report, Staff, Victims
from assistant.belgian_report.timeline import following, timeline
from assistant.clock import local_zone

NO_ACTION, OTHER_TEAM = "1", "6"

_ALWAYS = (
    *("zone", "call_number", "date", "street", "postcode", "municipality", "alerted", "reported", "found", "actions"),
    *("times.alert.time", "analysis.competent", "analysis.call_was_accurate"),
    *("summary", "signed_at", "signed_on", "leader"),
)
_ONCE_A_CREW_LEFT = (
    *("times.departure.time", "times.arrival.time", "times.under_control.time", "times.available.time"),
    *("vehicles", "analysis.first_corps_sufficient"),
)


@dataclass(frozen=True)
class Problem:
    """A report is complete when it has only notes."""

    kind: Literal["error", "missing", "note"]
    field: str
    text: str

    @property
    def box(self) -> str:
        return load_belgium().form.box_of(self.field)


def check(report: Report) -> list[Problem]:
    problems = [*_missing(report), *_incidents(report), *_competence(report), *_times(report)]
    return sorted(problems, key=lambda problem: problem.box)


def is_complete(report: Report) -> bool:
    return all(problem.kind == "note" for problem in check(report))


def _missing(report: Report) -> Iterator[Problem]:
    required = list(_ALWAYS)
    # A call may end with nobody on site: a false alarm, or a matter for the police.
    crew_acted = report.actions != [NO_ACTION]
    if crew_acted:
        required += _ONCE_A_CREW_LEFT
    if report.reinforcement != "none":
        required += ["reinforcement_zones", *(f"analysis.{question}" for question, _ in report.analysis)]
    if OTHER_TEAM in report.teams:
        required.append("other_team")
    for path in dict.fromkeys(required):
        if attrgetter(path)(report) in (None, "", []):
            yield Problem("missing", path, load_belgium().form.label(path.removesuffix(".time")))
    if crew_acted and report.staff == Staff():
        yield Problem("missing", "staff", "Personnel")


def _incidents(report: Report) -> Iterator[Problem]:
    for field, incidents in (("reported", report.reported), ("found", report.found)):
        label = load_belgium().form.label(field)
        codes = {incident.code for incident in incidents}
        if len(codes) < len(incidents):
            yield Problem("error", field, f"{label} : des incidents identiques font une seule ligne, avec leur nombre.")
        if len(codes) > 1 and not report.no_main_incident:
            yield Problem("error", field, f"{label} : gardez l'incident principal, ou cochez qu'il n'y en a pas.")
    if NO_ACTION in report.actions and len(set(report.actions)) > 1:
        yield Problem("error", "actions", "« Pas d'action » exclut toute autre action.")


def _competence(report: Report) -> Iterator[Problem]:
    competent = report.analysis.competent
    if report.reinforcement == "given" and competent:
        yield Problem("error", "analysis.competent", "Une zone qui accorde un renfort n'est pas la zone compétente.")
    if report.reinforcement != "given" and competent is False:
        yield Problem(
            "error", "reinforcement", "Une zone non compétente vient en renfort : indiquez à qui il est accordé."
        )
    if report.reinforcement == "none" and report.reinforcement_zones:
        yield Problem(
            "error", "reinforcement", "Une autre zone est nommée : dites si le renfort est obtenu ou accordé."
        )
    if not report.competent and (report.victims != Victims() or report.rescued or report.died_later):
        yield Problem("note", "victims", "Les cases H et I reviennent à la zone compétente : elles sortiront vides.")


def _times(report: Report) -> Iterator[Problem]:
    labels = load_belgium().form.labels
    stages = timeline(report)
    if "alert" in stages and stages["alert"].at.date() != report.date:
        yield Problem("error", "date", "La date de l'intervention est celle de l'alerte.")
    for name, stage in stages.items():
        if not stage.conflicts_with:
            continue
        other = stages[stage.conflicts_with]
        this, that = (f"« {labels[one.name]} » ({_say(one.at)})" for one in (stage, other))
        if stage.at > other.at:
            yield Problem(
                "error", f"times.{name}.time", f"{this} suit {that} de plus de 12 h : corrigez, ou donnez le jour."
            )
        elif other.name == "under_control" and "arrival" in stages and stage.at >= stages["arrival"].at:
            yield Problem("note", f"times.{name}.time", f"{this} précède {that} : l'équipe a-t-elle été relevée ?")
        else:
            yield Problem("error", f"times.{name}.time", f"{this} précède {that} : corrigez, ou donnez le jour.")
    first, last = report.analysis.first_vehicle_left, report.analysis.last_vehicle_left
    if (
        report.date
        and first is not None
        and last is not None
        and not following(datetime.combine(report.date, first, local_zone()), last)
    ):
        yield Problem("error", "analysis.last_vehicle_left", "Le dernier véhicule du renfort part avant le premier.")


def _say(at: datetime) -> str:
    return f"le {at:%d/%m} à {at:%H:%M}"
