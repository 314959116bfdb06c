"""The page where a supervisor uploads call logs."""

import json
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

from fastapi import APIRouter, Depends, Form, Request, UploadFile
from fastapi.responses import Response, StreamingResponse

from assistant.accounts.access import supervisor
from assistant.call_logs import ColumnNeeded, read_calls
from assistant.call_logs.reading import estimate_calls
from assistant.call_logs.store import ImportCounts, import_calls
from assistant.errors import CtaError
from assistant.speech.recordings import Channel
from assistant.spreadsheets.notes import Notes
from assistant.web.rendering import render
from assistant.web.services import AppServices, Services
from assistant.web.uploads import save_upload

MAX_UPLOAD_BYTES = 200 * 2**20

router = APIRouter(prefix="/import", dependencies=[Depends(supervisor)], include_in_schema=False)


@router.get("")
def import_page(request: Request) -> Response:
    return render(request, "call_logs/upload.html", max_bytes=MAX_UPLOAD_BYTES)


@router.post("", max_body_size=MAX_UPLOAD_BYTES + 2**16)
def upload(
    services: AppServices,
    file: UploadFile,
    column: Annotated[list[str] | None, Form()] = None,
    caller_channel: Annotated[Channel, Form()] = "left",
) -> Response:
    """Imports a file. Streams one JSON line per batch, so that the page shows progress and no proxy times out."""
    folder = TemporaryDirectory(prefix="cta-import-")
    path = save_upload(file, Path(folder.name))

    def lines() -> Iterator[str]:
        with folder:
            yield from (json.dumps(progress) + "\n" for progress in _progress(services, path, column, caller_channel))

    return StreamingResponse(lines(), media_type="application/x-ndjson", headers={"X-Accel-Buffering": "no"})


def _progress(
    services: Services, path: Path, column: list[str] | None, caller_channel: Channel
) -> Iterator[dict[str, object]]:
    counts, notes, total = ImportCounts(), Notes(), estimate_calls(path)
    failure: dict[str, object] = {}
    try:
        for bad_rows in import_calls(
            services.database, services.assessor, read_calls(path, column, caller_channel, notes), counts
        ):
            yield {"total": total, "bad_rows": list(map(str, bad_rows)), **asdict(counts)}
    except ColumnNeeded as error:
        failure = {"error": error.cause, "columns": error.columns}
    except CtaError as error:
        failure = {"error": str(error).replace(str(path), path.name)}
    yield {"done": True, "summary": str(counts), "notes": list(notes), **asdict(counts), **failure}
