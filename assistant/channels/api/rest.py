"""The REST channel, in the shape of Rasa's."""

import json
import re
from typing import Annotated

from fastapi import APIRouter, Query, Response
from pydantic import BaseModel, ConfigDict, Field

from assistant.accounts.access import CurrentUser
from assistant.channels.api.shared import AppMessageRouter
from assistant.channels.routing import MAX_NAME_LENGTH, Message, MessageRouter
from assistant.dialogue.conversation import Reply
from assistant.dialogue.events import MAX_TEXT_LENGTH
from assistant.web.public import public

# Rasa's two intents that start a conversation anew. Either may carry a confidence and entities.
_RESTART = re.compile(r"/(restart|session_start)(?:@[\d.]+)?\s*(?:\{.*\})?", re.DOTALL)

router = APIRouter()


class Metadata(BaseModel):
    """Optional details of a message."""

    room: str | None = Field(
        default=None, max_length=MAX_NAME_LENGTH, description="Senders in one room share a drill and a casualty table."
    )


class RestMessage(BaseModel):
    """A chat message, and who sends it."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    sender: str = Field(default="default", min_length=1, max_length=MAX_NAME_LENGTH)
    message: str = Field(max_length=MAX_TEXT_LENGTH)
    metadata: Metadata | None = None


class RestButton(BaseModel):
    """A choice offered with a reply."""

    title: str
    payload: str = Field(description="The message to send when it is pressed.")


class RestReply(BaseModel):
    """One reply of the assistant."""

    recipient_id: str
    text: str
    buttons: list[RestButton]


@router.get("/rest/", summary="Check that the channel is up")
@router.get("/rest", include_in_schema=False)
@public  # as in Rasa, whose clients ask before they send anything
async def rest_health() -> dict[str, str]:
    return {"status": "ok"}


@router.post("/rest/webhook", summary="Send a chat message", response_model=list[RestReply])
def rest_webhook(
    sent: RestMessage,
    user: CurrentUser,
    message_router: AppMessageRouter,
    stream: Annotated[str, Query(description="With `true`, the replies come as one JSON object a line.")] = "false",
) -> list[RestReply] | Response:
    """A call, an answer, a command or a question on the plan. Each sender has one conversation."""
    replies = [
        RestReply(
            recipient_id=sent.sender,
            text=reply.text,
            buttons=[RestButton(title=button.title, payload=button.payload) for button in reply.buttons],
        )
        for reply in _replies(sent, user.name, message_router)
    ]
    if stream.lower() != "true":
        return replies
    # Rasa gives this type, although its lines are bare JSON.
    return Response("".join(f"{json.dumps(reply.model_dump())}\n" for reply in replies), media_type="text/event-stream")


def _replies(sent: RestMessage, client: str, message_router: MessageRouter) -> list[Reply]:
    shared_room = sent.metadata and sent.metadata.room
    room = f"room:{shared_room}" if shared_room else f"sender:{sent.sender}"
    message = Message(room=f"rest:{client}:{room}", sender=sent.sender, name=f"rest:{sent.sender}", text=sent.message)
    if not (intent := _RESTART.fullmatch(message.text)):
        return message_router.receive(message).replies
    response = message_router.restart(message, alone=not shared_room)
    # Rasa starts a session in silence. A drill that goes on, or a call that could not be closed, must be told.
    is_silent = intent[1] == "session_start" and response.stored and not response.exercise
    return [] if is_silent else response.replies
