"""The webhooks of the chat channels. Each passes its requests to the MessageRouter, and formats the replies."""

from fastapi import APIRouter

from assistant.channels.api import mattermost, rest, slack

router = APIRouter(prefix="/webhooks", tags=["channels"])
for channel in (rest, mattermost, slack):
    router.include_router(channel.router)
