"""The pages where an administrator changes the doctrine. A change is validated, previewed, then applied."""

from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Depends, Form, Request, UploadFile
from fastapi.responses import RedirectResponse, Response
from pydantic import BaseModel, Field, ValidationError

from assistant.accounts.access import Administrator, administrator
from assistant.doctrine import DoctrineError
from assistant.doctrine.active import in_effect
from assistant.doctrine.loading import section_of
from assistant.doctrine.yaml_file import read_text
from assistant.doctrine_admin import changes
from assistant.doctrine_admin.departure_sheet import change_from_sheet
from assistant.doctrine_admin.pages.browsing import doctrine_page
from assistant.doctrine_admin.preview import compare_calls, count_calls
from assistant.errors import Conflict
from assistant.web.services import AppServices, Services
from assistant.web.uploads import save_upload

# Limited so that the page answers before a proxy times out. `cta doctrine apply` goes through every call.
PREVIEWED_CALLS = 500
_MAX_UPLOAD_BYTES = 5 * 2**20

router = APIRouter(prefix="/doctrine", dependencies=[Depends(administrator)])


class PreviewedChange(BaseModel):
    """The files that were previewed. The preview's form carries them, so that any server can apply them."""

    # The latest revision number at the time of the preview.
    base: int
    own: dict[str, str]
    note: str = Field(max_length=200)
    # For a way back, whose files are read from the history again: only those may skip the proof.
    back_to: int | None = Field(default=None, ge=0, lt=10**9)


@router.get("/adapter")
def adapt(request: Request) -> Response:
    """The page with the upload form and the history of revisions."""
    return _adapt_page(request)


@router.post("/adapter/fichier", max_body_size=_MAX_UPLOAD_BYTES)
def preview_file(request: Request, services: AppServices, file: UploadFile) -> Response:
    """Previews an uploaded departure table or YAML file."""
    with TemporaryDirectory(prefix="cta-doctrine-") as folder:
        path = save_upload(file, Path(folder))
        return _preview(request, services, lambda: _change_from_file(path))


@router.post("/adapter/dossier")
def preview_folder(request: Request, services: AppServices) -> Response:
    """Previews the YAML files of the service's folder on the server."""
    return _preview(request, services, changes.change_from_folder)


@router.post("/adapter/retour")
def preview_return(request: Request, services: AppServices, revision: Annotated[int, Form(ge=0, lt=10**9)]) -> Response:
    """Previews a return to an earlier revision."""
    return _preview(request, services, lambda: changes.change_back(revision))


@router.post("/adapter/appliquer", max_body_size=_MAX_UPLOAD_BYTES)
def apply(user: Administrator, previewed: Annotated[str, Form()]) -> Response:
    """Applies a previewed change, unless the doctrine has changed since."""
    try:
        wanted = PreviewedChange.model_validate_json(previewed)
    except ValidationError:
        raise DoctrineError("Cet aperçu est illisible : recommencez.") from None
    is_new = wanted.back_to is None
    change = changes.change_to(wanted.own, wanted.note) if is_new else changes.change_back(wanted.back_to)
    if change.base.latest != wanted.base:
        raise Conflict("La doctrine a changé depuis cet aperçu : recommencez.")
    changes.apply_change(change, user.name)
    return RedirectResponse("/doctrine/adapter?fait=1", 303)


@router.post("/a-confirmer")
def confirm(user: Administrator, key: Annotated[str, Form()], withdraw: Annotated[bool, Form()] = False) -> Response:
    """Confirms an entry marked `to_confirm`, or withdraws its confirmation."""
    changes.confirm(key, user.name, withdraw=withdraw)
    return RedirectResponse(f"/doctrine/a-confirmer#{quote(key)}", 303)


def _change_from_file(path: Path) -> changes.Change:
    if path.suffix.lower() not in (".yml", ".yaml"):
        return change_from_sheet(path)
    own = in_effect().revision.own | {section_of(path.name): read_text(path)}
    return changes.change_to(own, f"Fichier {path.name}")


def _preview(request: Request, services: Services, make_change: Callable[[], changes.Change]) -> Response:
    """The preview page of a change, or the upload page with its faults."""
    try:
        change = make_change()
    except DoctrineError as error:
        return _adapt_page(request, 422, faults=str(error).splitlines())
    compared = [] if change.is_empty else list(compare_calls(services.database, change, PREVIEWED_CALLS))
    previewed = PreviewedChange(base=change.base.latest, own=change.own, note=change.note, back_to=change.back_to)
    return doctrine_page(
        request,
        "preview",
        change=change,
        changed=[call for call in compared if call.differs],
        compared=len(compared),
        stored=count_calls(services.database),
        previewed=previewed.model_dump_json(),
    )


def _adapt_page(request: Request, status: int = 200, faults: list[str] | None = None) -> Response:
    return doctrine_page(
        request, "adapt", status, faults=faults, history=changes.history(), folder=changes.own_folder()
    )
