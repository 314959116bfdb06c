"""The JSON routes that look up the doctrine's codes."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query
from pydantic import BaseModel

from assistant.dialogue.events import EngineCount
from assistant.doctrine.model import Doctrine
from assistant.web.services import AppServices

_MAX_CODES = 15

router = APIRouter(prefix="/api/v1", tags=["Codes"])


class Code(BaseModel):
    """A nature with its path, or a departure with its engines."""

    kind: Literal["nature", "departure"]
    code: str
    label: str
    path: list[str] = []
    engines: list[EngineCount] = []


class EngineKind(BaseModel):
    """An engine or a group of engines."""

    code: str
    label: str | None


@router.get("/codes")
def search_codes(services: AppServices, q: Annotated[str, Query(max_length=200)] = "") -> list[Code]:
    """Natures and departures by code or by words, best first. Accents and typing slips do not matter."""
    doctrine = services.assessor.doctrine
    return [_code(doctrine, hit.kind, hit.code) for hit in doctrine.search(q, _MAX_CODES) if hit.kind != "engine"]


@router.get("/engines")
def list_engines(services: AppServices) -> list[EngineKind]:
    """Every engine and group that a departure may hold."""
    doctrine = services.assessor.doctrine
    return [EngineKind(code=code, label=doctrine.engine_label(code)) for code in (*doctrine.engines, *doctrine.groups)]


def _code(doctrine: Doctrine, kind: str, code: str) -> Code:
    if kind == "nature":
        nature = doctrine.natures[code]
        return Code(kind="nature", code=code, label=nature.full_label, path=list(nature.path))
    departure = doctrine.departures[code]
    engines = [EngineCount(code=engine.code, count=engine.count) for engine in departure.engines]
    return Code(kind="departure", code=code, label=departure.label, engines=engines)
