"""What the review's routes have in common."""

from collections.abc import Iterable, Mapping
from functools import partial
from typing import Annotated
from urllib.parse import urlencode

from fastapi import Depends, Query, Request
from fastapi.responses import HTMLResponse, StreamingResponse
from pydantic import ValidationError

from assistant import french
from assistant.clock import local, now
from assistant.doctrine.model import COMPUTED_FACTS
from assistant.errors import CtaError
from assistant.review.audits import audit_pending_calls
from assistant.review.checks.definitions import load_checks
from assistant.review.checks.results import VERDICT_LABELS
from assistant.review.export import ORIGIN_LABELS
from assistant.review.search import Filters
from assistant.review.transcripts import departure_label, nature_label
from assistant.spreadsheets.writing import MEDIA_TYPES, Format
from assistant.web.rendering import render
from assistant.web.services import Services

# How long a page may spend on calls that the background task has not reached yet.
_CATCH_UP_SECONDS = 0.3

Page = Annotated[int, Query(ge=1, le=2000)]


def read_filters(given: Mapping[str, str]) -> Filters:
    """Parses query parameters into filters. An invalid one raises an error in French."""
    try:
        return Filters.model_validate(dict(given))
    except ValidationError as error:
        name = error.errors()[0]["loc"][0]
        expected = {"since": "une date", "until": "une date", "words": "au plus 200 caractères"}.get(str(name))
        raise CtaError(
            f"Le filtre « {name} » n’est pas valable{f' : il faut {expected}' if expected else ''}."
        ) from None


async def _filters(request: Request) -> Filters:
    return read_filters(request.query_params)


AskedFilters = Annotated[Filters, Depends(_filters)]


def query_of(filters: Filters, **changes: object) -> str:
    """The query string of these filters. A change to None removes one."""
    values = filters.model_dump(mode="json", exclude_defaults=True) | changes
    return urlencode({k: str(v).lower() if isinstance(v, bool) else v for k, v in values.items() if v is not None})


def up_to_date(services: Services) -> bool:
    """Spends a moment checking the calls that are due. Returns whether all are checked."""
    return audit_pending_calls(services.database, services.assessor, _CATCH_UP_SECONDS)


def show(request: Request, services: Services, name: str, status: int = 200, /, **context: object) -> HTMLResponse:
    """Renders a review template, with the labels and helpers that they all use."""
    doctrine = services.assessor.doctrine
    common = {
        "doctrine": doctrine,
        "nature_label": partial(nature_label, doctrine),
        "departure_label": partial(departure_label, doctrine),
        "attack_labels": COMPUTED_FACTS["attack"].values,
        "origin_labels": ORIGIN_LABELS,
        "verdict_labels": VERDICT_LABELS,
        "checks": load_checks().checks,
        "query_of": query_of,
        "number": french.number,
        "percent": french.percent,
    }
    return render(request, f"review/{name}.html", status, **common | context)


def download(name: str, kind: Format, pieces: Iterable[bytes]) -> StreamingResponse:
    """A streamed spreadsheet, with today's date in its file name."""
    disposition = f'attachment; filename="{name}-{local(now()):%Y-%m-%d}.{kind}"'
    return StreamingResponse(pieces, media_type=MEDIA_TYPES[kind], headers={"Content-Disposition": disposition})
