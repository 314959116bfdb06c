"""The team room's page and its messages. It is for exercises only: nothing typed here can become a call."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel

from assistant.accounts.access import CurrentUser
from assistant.clock import local
from assistant.dialogue.events import Text
from assistant.drills.casualties.chat import PRINT_PATH, count
from assistant.drills.exercises import EXERCISE_TAG, Exercises
from assistant.drills.library import load_library
from assistant.drills.scenario import KINDS
from assistant.drills.store import current_entries, posts_after
from assistant.text import fold
from assistant.web.rendering import render
from assistant.web.services import AppServices, Services

router = APIRouter()

COMMON_ROOM = "commune"
RoomName = Annotated[str, Query(alias="salle", max_length=40)]


class RoomMessage(BaseModel):
    text: Text


@router.get("")
def room_page(request: Request, services: AppServices, name: RoomName = COMMON_ROOM) -> Response:
    library = load_library(services.assessor.doctrine)
    return render(
        request, "drills/room.html", room=_normalise_name(name), library=library, kinds=KINDS, rows=count([]).rows()
    )


@router.get("/messages")
def news(
    services: AppServices, name: RoomName = COMMON_ROOM, after: Annotated[int, Query(ge=0, lt=2**31)] = 0
) -> dict[str, object]:
    """The posts after position `after`, and the room's state. Polling this also sends the injects that are due."""
    room, exercises = _room_id(name), _exercises(services)
    exercises.tick(room)
    posts = [
        {
            "position": post.position,
            "time": f"{local(post.at):%H:%M:%S}",
            "author": post.author,
            # The page shows its own exercise badge on every message.
            "text": post.text if post.author else post.text.removeprefix(f"{EXERCISE_TAG} "),
            "buttons": post.buttons,
        }
        for post in posts_after(services.database, room, after)
    ]
    if after and not posts:
        return {"posts": []}
    entries = current_entries(services.database, room)
    return {
        "posts": posts,
        "running": exercises.is_running(room),
        "table": count(entries).rows(),
        "printable": PRINT_PATH + entries[0].table_id if entries else None,
    }


@router.post("/messages", status_code=204)
def send(message: RoomMessage, user: CurrentUser, services: AppServices, name: RoomName = COMMON_ROOM) -> None:
    """Posts a message to the room. One that starts with « @ » is for teammates only."""
    exercises, text = _exercises(services), message.text.strip()
    if text.startswith("@"):
        exercises.note(_room_id(name), user.name, text)
    else:
        exercises.receive(_room_id(name), user.name, text)


def _exercises(services: Services) -> Exercises:
    return Exercises(services.database, lambda: services.assessor, keep_posts=True)


def _normalise_name(name: str) -> str:
    """A room's name in one spelling: « Équipe B » and « equipe-b » are the same room."""
    return fold(name).replace(" ", "-") or COMMON_ROOM


def _room_id(name: str) -> str:
    return f"web:{_normalise_name(name)}"
