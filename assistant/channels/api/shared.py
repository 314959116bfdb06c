"""What the routes of the channels share."""

from typing import Annotated
from urllib.parse import parse_qsl

from fastapi import Depends, HTTPException

from assistant.calls.access import AppCalls
from assistant.calls.tables import Origin
from assistant.channels.routing import MessageRouter
from assistant.dialogue.conversation import Reply
from assistant.web.services import AppServices


async def _message_router(services: AppServices, calls: AppCalls) -> MessageRouter:
    origin: Origin = "demo" if services.demo else "chat"
    return MessageRouter(services.database, calls.store, lambda: services.assessor, origin)


AppMessageRouter = Annotated[MessageRouter, Depends(_message_router)]


def channel_disabled(variable: str) -> HTTPException:
    """The 404 of a channel whose secret, the environment variable `variable`, is not set."""
    return HTTPException(404, f"Ce canal est désactivé : {variable} n’est pas défini.")


def form_fields(body: bytes) -> dict[str, str]:
    return dict(parse_qsl(body.decode(errors="replace")))


def as_text(replies: list[Reply]) -> str:
    """The replies as one text, for chats where our buttons cannot be pressed: each becomes what to type."""
    return "\n\n".join(reply.text + _what_to_type(reply) for reply in replies)


def without_mentions(text: str) -> str:
    """The text with a zero-width space after each « @ »: it looks the same, and notifies nobody."""
    return text.replace("@", "@\u200b")


def _what_to_type(reply: Reply) -> str:
    choices = [
        f"« {button.payload} »" + ("" if button.title.lower() == button.payload.lower() else f" ({button.title})")
        for button in reply.buttons
        if f"{button.payload}. {button.title}" not in reply.text
    ]
    return f"\n→ {' · '.join(choices)}" if choices else ""
