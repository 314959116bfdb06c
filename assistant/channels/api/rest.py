"""The REST channel, in the shape of Rasa's."""

from fastapi import APIRouter
from pydantic import BaseModel, ConfigDict, Field

from assistant.accounts.access import CurrentUser
from assistant.channels.api.shared import AppMessageRouter
from assistant.channels.routing import MAX_NAME_LENGTH, Message
from assistant.dialogue.events import MAX_TEXT_LENGTH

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


@router.post("/rest/webhook", summary="Send a chat message")
def rest_webhook(sent: RestMessage, user: CurrentUser, message_router: AppMessageRouter) -> list[RestReply]:
    """A call, an answer, a command or a question on the plan. Each sender has one conversation."""
    room = f"room:{sent.metadata.room}" if sent.metadata and sent.metadata.room else f"sender:{sent.sender}"
    message = Message(
        room=f"rest:{user.name}:{room}", sender=sent.sender, name=f"rest:{sent.sender}", text=sent.message
    )
    return [
        RestReply(
            recipient_id=sent.sender,
            text=reply.text,
            buttons=[RestButton(title=button.title, payload=button.payload) for button in reply.buttons],
        )
        for reply in message_router.receive(message).replies
    ]
