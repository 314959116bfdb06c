"""Chat channels. Each turns its server's requests into messages for the message_router, and the replies back."""

from fastapi import APIRouter

from assistant.channels.api import mattermost, rest, slack

router = APIRouter(prefix="/webhooks", tags=["channels"])
for channel in (rest, mattermost, slack):
    router.include_router(channel.router)
