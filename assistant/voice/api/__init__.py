"""Speech into a call: live over a socket, or from a recording."""

from fastapi import APIRouter

from assistant.voice.api import availability, listening, recordings

router = APIRouter(prefix="/api/v1", tags=["Voice"])
for part in (availability, listening, recordings):
    router.include_router(part.router)
