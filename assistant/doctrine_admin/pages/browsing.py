"""The pages that show the doctrine in effect."""

from functools import partial
from itertools import groupby

from fastapi import APIRouter, Request
from fastapi.responses import Response

from assistant.doctrine import DoctrineError, describing
from assistant.doctrine.active import active_doctrine, in_effect
from assistant.doctrine.conditions import lineage
from assistant.doctrine_admin.changes import current_readings
from assistant.doctrine_admin.code_cards import card_of
from assistant.doctrine_admin.departure_sheet import departures_sheet
from assistant.doctrine_admin.differences import say_effect
from assistant.doctrine_admin.flowchart import draw_flowchart
from assistant.doctrine_admin.protocol_cards import KIND_TITLES, ProtocolCard, protocol_cards
from assistant.errors import NotFound
from assistant.french import interval
from assistant.spreadsheets.writing import MEDIA_TYPES, Format
from assistant.web.rendering import render

_MAX_HITS = 25

router = APIRouter(prefix="/doctrine")


def doctrine_page(request: Request, name: str, status_code: int = 200, **context: object) -> Response:
    """Renders the template `name` with the doctrine in effect and the helpers that all these pages use."""
    current = in_effect()
    return render(
        request,
        f"doctrine_admin/{name}.html",
        status_code,
        current=current,
        doctrine=current.doctrine,
        say_condition=partial(describing.say_condition, doctrine=current.doctrine),
        say_engines=describing.say_engines,
        **context,
    )


@router.get("")
def departures(request: Request, q: str = "") -> Response:
    """The table of departures, or the search results if there is a query."""
    if q.strip():
        hits = active_doctrine().search(q, _MAX_HITS)
        return doctrine_page(request, "search", query=q, hits=hits, kinds=describing.KIND_TITLES)
    return doctrine_page(request, "departures")


@router.get("/natures")
def natures(request: Request) -> Response:
    ordered = sorted(active_doctrine().natures.values(), key=lambda nature: nature.code)
    families = [list(family) for _, family in groupby(ordered, lambda nature: lineage(nature.code)[0])]
    return doctrine_page(request, "natures", families=families)


@router.get("/regles")
def rules(request: Request) -> Response:
    return doctrine_page(request, "rules")


@router.get("/engins")
def engines(request: Request) -> Response:
    return doctrine_page(request, "engines")


@router.get("/dialogue")
def dialogue(request: Request) -> Response:
    """The questions, the service's instructions and the alerts."""
    return doctrine_page(request, "dialogue")


@router.get("/protocoles")
def protocols(request: Request) -> Response:
    return _cards_page(request, protocol_cards(active_doctrine()), alone=False)


@router.get("/protocoles/{name}")
def protocol(request: Request, name: str) -> Response:
    """One protocol's card, to print alone."""
    if not (cards := [card for card in protocol_cards(active_doctrine()) if card.name == name]):
        raise NotFound(f"Le protocole « {name[:40]} » n’existe pas.")
    return _cards_page(request, cards, alone=True)


def _cards_page(request: Request, cards: list[ProtocolCard], alone: bool) -> Response:
    wording = {"kinds": KIND_TITLES, "interval": interval, "say_plainly": describing.say_plainly}
    return doctrine_page(request, "protocols", 200, cards=cards, alone=alone, **wording)


@router.get("/attentat")
def attack(request: Request) -> Response:
    """The attack flowchart."""
    return doctrine_page(request, "attack", chart=draw_flowchart(active_doctrine()))


@router.get("/a-confirmer")
def to_confirm(request: Request) -> Response:
    """The entries marked `to_confirm`, by file, with their confirmations."""
    found = current_readings()
    groups = [(title, list(group)) for title, group in groupby(found, lambda pair: describing.file_title(pair[0].file))]
    doctrine, keys = active_doctrine(), {reading.key for reading, _ in found}
    entries = {f"{file}:{name}": entry for file, name, entry in doctrine.walk()}
    effects = {key: say_effect(entry, doctrine) for key, entry in entries.items() if key in keys}
    left = sum(not confirmed for _, confirmed in found)
    return doctrine_page(request, "to_confirm", groups=groups, effects=effects, total=len(found), left=left)


@router.get("/code/{code}")
def card(request: Request, code: str) -> Response:
    """The card of a nature, a departure, an engine or a group."""
    try:
        return doctrine_page(request, "card", card=card_of(active_doctrine(), code))
    except DoctrineError as error:
        raise NotFound(str(error)) from error


@router.get("/departs.xlsx")
def as_xlsx() -> Response:
    return _download("xlsx")


@router.get("/departs.csv")
def as_csv() -> Response:
    return _download("csv")


def _download(kind: Format) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="departs.{kind}"'}
    return Response(departures_sheet(active_doctrine(), kind), media_type=MEDIA_TYPES[kind], headers=headers)
