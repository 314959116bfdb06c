"""The JSON API, for the console and for other programs."""

from fastapi import APIRouter, Depends

from assistant.accounts.access import documented_token
from assistant.calls.api import assessments, calls, incidents
from assistant.calls.api.responses import Failure
from assistant.doctrine_admin import api as codes
from assistant.novi_plan import api as plan
from assistant.voice import api as voice

router = APIRouter(
    dependencies=[Depends(documented_token)],
    responses={
        "4XX": {"model": Failure, "description": "Refused; `detail` says why."},
        503: {"model": Failure, "description": "The database is unavailable, or a preview was shed. Send it again."},
    },
)
for part in (assessments, calls, incidents, codes, plan, voice):
    router.include_router(part.router)
