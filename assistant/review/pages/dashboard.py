"""The dashboard, and its export."""

from collections import Counter
from datetime import timedelta

from fastapi import APIRouter, Depends, Request
from fastapi.responses import Response

from assistant import french
from assistant.accounts.access import supervisor
from assistant.clock import local, now
from assistant.doctrine import Doctrine
from assistant.review.audits import audit_pending_calls
from assistant.review.export import export_figures
from assistant.review.figures import OUTCOME_LABELS, Figures, figures
from assistant.review.pages.plots import ColumnChart, Segment
from assistant.review.pages.shared import AskedFilters, download, show, up_to_date
from assistant.review.search import Filters
from assistant.review.transcripts import nature_label
from assistant.spreadsheets.writing import Format
from assistant.web.services import AppServices

router = APIRouter(prefix="/tableau-de-bord", dependencies=[Depends(supervisor)])

# More colours than this cannot be told apart: the other families share one.
_FAMILIES_DRAWN = 6
_BIN_SECONDS, _BINS = 10, 18
_PERIODS = {"Aujourd’hui": 1, "7 jours": 7, "30 jours": 30, "12 mois": 365, "Tout": None}


@router.get("")
def dashboard(request: Request, services: AppServices, filters: AskedFilters) -> Response:
    period, complete = Filters(since=filters.since, until=filters.until), up_to_date(services)
    totals, today = figures(services.database, period), local(now()).date()
    hours, legend = _hours_chart(totals, services.assessor.doctrine)
    return show(
        request,
        services,
        "dashboard",
        period=period,
        periods={label: Filters(since=today - timedelta(n - 1) if n else None) for label, n in _PERIODS.items()},
        complete=complete,
        figures=totals,
        hours=hours,
        legend=legend,
        times=_times_chart(totals),
        bin_seconds=_BIN_SECONDS,
        bins=_BINS,
        outcome_labels=OUTCOME_LABELS,
    )


@router.get("/chiffres.{kind}")
def export(services: AppServices, filters: AskedFilters, kind: Format) -> Response:
    audit_pending_calls(services.database, services.assessor)
    totals = figures(services.database, filters)
    return download("tableau-de-bord", kind, export_figures(totals, services.assessor.doctrine, kind))


def _hours_chart(totals: Figures, doctrine: Doctrine) -> tuple[ColumnChart, list[Segment]]:
    """The chart of calls by hour and family, and its legend."""
    drawn = [family for family, _ in totals.families.most_common() if family][:_FAMILIES_DRAWN]
    series: dict[str | None, str] = {family: f"series-{rank}" for rank, family in enumerate(drawn, 1)}
    labels = {name: nature_label(doctrine, family) for family, name in series.items()}
    labels |= {"series-other": "Autres familles", "series-none": nature_label(doctrine, None)}
    series[None] = "series-none"
    counts: Counter[tuple[int, str]] = Counter()
    for (hour, family), calls in totals.by_hour.items():
        counts[hour, series.get(family, "series-other")] += calls
    stacks = [
        [
            Segment(name, counts[hour, name], f"{hour} h, {label} : {counts[hour, name]}")
            for name, label in labels.items()
        ]
        for hour in range(24)
    ]
    legend = [Segment(name, sum(counts[hour, name] for hour in range(24)), label) for name, label in labels.items()]
    return ColumnChart(stacks), [entry for entry in legend if entry.count]


def _times_chart(totals: Figures) -> ColumnChart:
    """The histogram of the times to confirm a departure.

    A bin includes its upper bound, so that 60 s is still within the minute. The last bin holds all longer times.
    """
    counts: Counter[int] = Counter()
    for seconds, calls in totals.seconds.items():
        counts[min(max(seconds - 1, 0) // _BIN_SECONDS, _BINS)] += calls
    bin_labels = [f"{n * _BIN_SECONDS} à {(n + 1) * _BIN_SECONDS} s" for n in range(_BINS)]
    bin_labels.append(f"Plus de {_BINS * _BIN_SECONDS} s")
    return ColumnChart(
        [
            [Segment("series-1", counts[n], f"{label} : {french.number(counts[n])}")]
            for n, label in enumerate(bin_labels)
        ]
    )
