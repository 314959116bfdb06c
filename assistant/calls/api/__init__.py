"""The JSON routes of assessments, calls and incidents, for the console and for other programs."""

from fastapi import APIRouter

from assistant.calls.api import assessments, calls, incidents

router = APIRouter()
for part in (assessments, calls, incidents):
    router.include_router(part.router)
