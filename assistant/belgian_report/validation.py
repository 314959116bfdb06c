"""Checks a report against the circular's requirements. A report with problems can still be saved."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from operator import attrgetter
from typing import Literal

from assistant.belgian_report.circular import load_belgium
from assistant.belgian_report.report import Report, Staff, Victims
from assistant.belgian_report.timeline import next_occurrence, timed_stages
from assistant.clock import local_zone

NO_ACTION, OTHER_TEAM = "1", "6"

_ALWAYS_REQUIRED = (
    *("zone", "call_number", "date", "street", "postcode", "municipality", "alerted", "reported", "found", "actions"),
    *("times.alert.time", "analysis.competent", "analysis.call_was_accurate"),
    *("summary", "signed_at", "signed_on", "leader"),
)
_REQUIRED_IF_CREW_ACTED = (
    *("times.departure.time", "times.arrival.time", "times.under_control.time", "times.available.time"),
    *("vehicles", "analysis.first_corps_sufficient"),
)


@dataclass(frozen=True)
class Problem:
    """An error, a missing value or a note about one field of a report."""

    kind: Literal["error", "missing", "note"]
    field: str
    text: str

    @property
    def box(self) -> str:
        return load_belgium().form.box_of(self.field)


def find_problems(report: Report) -> list[Problem]:
    """All the problems of a report, in the order of the boxes."""
    problems = [
        *_missing_fields(report),
        *_incident_problems(report),
        *_competence_problems(report),
        *_time_problems(report),
    ]
    return sorted(problems, key=lambda problem: problem.box)


def is_complete(report: Report) -> bool:
    """Whether the report has no error and no missing value. Notes are allowed."""
    return all(problem.kind == "note" for problem in find_problems(report))


def _missing_fields(report: Report) -> Iterator[Problem]:
    required = list(_ALWAYS_REQUIRED)
    # A call may end with nobody on site: a false alarm, or a matter for the police.
    crew_acted = report.actions != [NO_ACTION]
    if crew_acted:
        required += _REQUIRED_IF_CREW_ACTED
    if report.reinforcement != "none":
        required += ["reinforcement_zones", *(f"analysis.{question}" for question, _ in report.analysis)]
    if OTHER_TEAM in report.teams:
        required.append("other_team")
    for path in dict.fromkeys(required):
        if attrgetter(path)(report) in (None, "", []):
            yield Problem("missing", path, load_belgium().form.label(path.removesuffix(".time")))
    if crew_acted and report.staff == Staff():
        yield Problem("missing", "staff", "Personnel")


def _incident_problems(report: Report) -> Iterator[Problem]:
    for field, incidents in (("reported", report.reported), ("found", report.found)):
        label = load_belgium().form.label(field)
        codes = {incident.code for incident in incidents}
        if len(codes) < len(incidents):
            yield Problem("error", field, f"{label} : des incidents identiques font une seule ligne, avec leur nombre.")
        if len(codes) > 1 and not report.no_main_incident:
            yield Problem("error", field, f"{label} : gardez l'incident principal, ou cochez qu'il n'y en a pas.")
    if NO_ACTION in report.actions and len(set(report.actions)) > 1:
        yield Problem("error", "actions", "« Pas d'action » exclut toute autre action.")


def _competence_problems(report: Report) -> Iterator[Problem]:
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


def _time_problems(report: Report) -> Iterator[Problem]:
    labels = load_belgium().form.labels
    stages = timed_stages(report)
    if "alert" in stages and stages["alert"].at.date() != report.date:
        yield Problem("error", "date", "La date de l'intervention est celle de l'alerte.")
    for name, stage in stages.items():
        if not stage.conflicts_with:
            continue
        other = stages[stage.conflicts_with]
        stage_text, other_text = (f"« {labels[each.name]} » ({_day_and_time(each.at)})" for each in (stage, other))
        if stage.at > other.at:
            yield Problem(
                "error",
                f"times.{name}.time",
                f"{stage_text} suit {other_text} de plus de 12 h : corrigez, ou donnez le jour.",
            )
        elif other.name == "under_control" and "arrival" in stages and stage.at >= stages["arrival"].at:
            yield Problem(
                "note", f"times.{name}.time", f"{stage_text} précède {other_text} : l'équipe a-t-elle été relevée ?"
            )
        else:
            yield Problem(
                "error", f"times.{name}.time", f"{stage_text} précède {other_text} : corrigez, ou donnez le jour."
            )
    first, last = report.analysis.first_vehicle_left, report.analysis.last_vehicle_left
    if report.date is None or first is None or last is None:
        return
    if not next_occurrence(datetime.combine(report.date, first, local_zone()), last):
        yield Problem("error", "analysis.last_vehicle_left", "Le dernier véhicule du renfort part avant le premier.")


def _day_and_time(at: datetime) -> str:
    return f"le {at:%d/%m} à {at:%H:%M}"
