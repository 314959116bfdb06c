"""Every message of an exercise goes through here. This module knows no call, so it can dispatch nothing."""

from collections.abc import Callable
from datetime import datetime, timedelta

from assistant.clock import now
from assistant.db.database import Database
from assistant.dialogue import Assessor
from assistant.dialogue.conversation import Reply
from assistant.drills import play, runs
from assistant.drills.casualties import chat, wording
from assistant.drills.casualties.reading import read_orders
from assistant.drills.choosing import choose, menu
from assistant.drills.commands import command_in, scenario_asked
from assistant.drills.library import load_library
from assistant.drills.state import Drill
from assistant.drills.store import HeldRoom, current_run, hold_room
from assistant.errors import CtaError
from assistant.novi_plan.chat import plan_reply

MARK = "[EXERCICE]"
# A drill left this long is over, lest it swallow tomorrow's real call.
ABANDONED_AFTER = timedelta(minutes=30)

_HELP = (
    f"{play.HELP}\n"
    "« exercices » : les scénarios. « exercice 3 » : en lancer un. « suite » : avancer au prochain événement. "
    f"« appel 2 » : prendre un autre appel. « fin exercice » : le débriefing.\n{wording.HELP}"
)

RoomAction = Callable[[HeldRoom], list[Reply]]


def marked(reply: Reply) -> Reply:
    return Reply(f"{MARK} {reply.text}", reply.buttons)


class Exercises:
    def __init__(
        self,
        database: Database,
        assessor: Callable[[], Assessor],
        *,
        keep_posts: bool = False,
        clock: Callable[[], datetime] = now,
    ) -> None:
        """`keep_posts` is for a room with no chat server to hold its messages."""
        self._database, self._assessor, self._keep_posts, self._clock = database, assessor, keep_posts, clock

    def running_since(self, room_id: str) -> datetime | None:
        run = current_run(self._database, room_id)
        return run.started_at if run and self._clock() - run.updated_at < ABANDONED_AFTER else None

    def is_running(self, room_id: str) -> bool:
        return self.running_since(room_id) is not None

    def receive(self, room_id: str, author: str, text: str) -> list[Reply]:
        try:
            turn = self._prepare(author, text)
        except CtaError as error:
            turn = _saying(Reply(str(error)))
        return self._take(room_id, turn, (author, text))

    def note(self, room_id: str, author: str, text: str) -> None:
        """A word to teammates, which the caller does not hear."""
        self._take(room_id, _saying(), (author, text))

    def tick(self, room_id: str) -> list[Reply]:
        """What time alone has brought. It costs one read when that is nothing, so a client may poll."""
        run, at = current_run(self._database, room_id), self._clock()
        if run is None:
            return []
        due = Drill.model_validate(run.state).next_inject_at
        is_due = due is not None and due <= (at - run.started_at).total_seconds()
        return self._take(room_id, _saying()) if is_due or at - run.updated_at >= ABANDONED_AFTER else []

    def _prepare(self, author: str, text: str) -> RoomAction:
        """Whatever is slow is done here, before the room is held."""
        assessor = self._assessor()
        match command_in(text):
            case "start":
                words = scenario_asked(text)
                if (scenario := choose(words, assessor)) is None:
                    return _saying(Reply("Je ne connais pas ce scénario.", runs.OFFERS))
                drill = Drill.prepare(scenario, assessor)
                return lambda room: runs.start(room, drill, assessor, replace=bool(words))
            case "list":
                listed = menu(load_library(assessor.doctrine))
                return _saying(Reply(f"Tapez « exercice » suivi d’un numéro ou d’un nom.\n\n{listed}", runs.OFFERS[:2]))
            case "stop":
                return lambda room: runs.finish(room, assessor) or [runs.nothing_running()]
            case "help":
                return _saying(Reply(_HELP))
            case "new_call":
                return _saying(Reply("« fin » raccroche, « exercice » lance un autre appel fictif.", runs.OFFERS))
            case "table":
                return lambda room: [chat.show(room)]
            case "new_table":
                return lambda room: [chat.start_afresh(room)]
            case "undo":
                return lambda room: [chat.undo(room, author)]
        if orders := read_orders(text):
            return lambda room: [chat.enter(runs.joined(room, author), author, orders)]
        if answer := plan_reply(text, assessor.doctrine):
            return _saying(answer)
        return lambda room: runs.take_turn(runs.joined(room, author), author, text, assessor)

    def _take(self, room_id: str, turn: RoomAction, message: tuple[str, str] | None = None) -> list[Reply]:
        assessor = self._assessor()
        with hold_room(self._database, room_id, self._clock()) as room:
            run = room.run()
            replies = runs.finish(room, assessor) if run and room.at - run.updated_at >= ABANDONED_AFTER else []
            if message and (run := room.run()):
                run.updated_at = room.at
            replies = [marked(reply) for reply in (*replies, *turn(room), *runs.injects(room))]
            if self._keep_posts:
                if message:
                    room.post(*message, [])
                for reply in replies:
                    buttons = [{"title": button.title, "payload": button.payload} for button in reply.buttons]
                    room.post(None, reply.text, buttons)
        return replies


def _saying(*replies: Reply) -> RoomAction:
    return lambda _: list(replies)
