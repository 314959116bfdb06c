"""The JSON API, for the console and for other programs."""

from fastapi import APIRouter, Depends

from assistant.web import voice
from assistant.web.access import documented_token
from assistant.web.api import assessments, calls, codes, incidents, plan
from assistant.web.api.shapes import Failure

router = APIRouter(
    dependencies=[Depends(documented_token)],
    responses={
        "4XX": {"model": Failure, "description": "Refused; `detail` says why."},
        503: {"model": Failure, "description": "The database is unavailable, or a preview was shed. Send it again."},
    },
)
for part in (assessments, calls, incidents, codes, plan, voice):
    router.include_router(part.router)
