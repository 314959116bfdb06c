"""The entry point for every message of an exercise. It has no access to real calls, so it can dispatch nothing."""

from collections.abc import Callable
from datetime import datetime, timedelta

from assistant.clock import now
from assistant.db.database import Database
from assistant.dialogue import Assessor
from assistant.dialogue.conversation import Reply
from assistant.drills import runs, turns
from assistant.drills.casualties import chat, wording
from assistant.drills.casualties.parsing import parse_moves
from assistant.drills.commands import command_in, requested_scenario
from assistant.drills.library import load_library
from assistant.drills.scenario_selection import choose_scenario, scenario_menu
from assistant.drills.state import Drill
from assistant.drills.store import LockedRoom, current_run, lock_room
from assistant.errors import CtaError
from assistant.novi_plan.chat import plan_reply

EXERCISE_TAG = "[EXERCICE]"
# A drill idle for this long ends, so that a later real call is not taken for part of it.
ABANDONED_AFTER = timedelta(minutes=30)

_HELP = (
    f"{turns.HELP}\n"
    "« exercices » : les scénarios. « exercice 3 » : en lancer un. « suite » : avancer au prochain événement. "
    f"« appel 2 » : prendre un autre appel. « fin exercice » : le débriefing.\n{wording.HELP}"
)

RoomAction = Callable[[LockedRoom], list[Reply]]


def with_exercise_tag(reply: Reply) -> Reply:
    return Reply(f"{EXERCISE_TAG} {reply.text}", reply.buttons)


class Exercises:
    """Runs the drills and casualty tables of all rooms."""

    def __init__(
        self,
        database: Database,
        assessor: Callable[[], Assessor],
        *,
        keep_posts: bool = False,
        clock: Callable[[], datetime] = now,
    ) -> None:
        """`keep_posts` stores the messages, for a room that has no chat server to keep them."""
        self._database, self._assessor, self._keep_posts, self._clock = database, assessor, keep_posts, clock

    def running_since(self, room_id: str) -> datetime | None:
        """When the room's drill began. None if there is none, or if it was abandoned."""
        run = current_run(self._database, room_id)
        return run.started_at if run and self._clock() - run.updated_at < ABANDONED_AFTER else None

    def is_running(self, room_id: str) -> bool:
        return self.running_since(room_id) is not None

    def receive(self, room_id: str, author: str, text: str) -> list[Reply]:
        """Handles one message, and returns the replies, each tagged as an exercise."""
        try:
            action = self._prepare(author, text)
        except CtaError as error:
            action = _reply_with(Reply(str(error)))
        return self._apply(room_id, action, (author, text))

    def note(self, room_id: str, author: str, text: str) -> None:
        """Records a message to teammates, which the caller does not hear."""
        self._apply(room_id, _reply_with(), (author, text))

    def tick(self, room_id: str) -> list[Reply]:
        """Sends the injects that are due, or ends an abandoned drill. Otherwise it is one read, so clients may poll."""
        run, at = current_run(self._database, room_id), self._clock()
        if run is None:
            return []
        next_inject_at = Drill.model_validate(run.state).next_inject_at
        is_due = next_inject_at is not None and next_inject_at <= (at - run.started_at).total_seconds()
        is_abandoned = at - run.updated_at >= ABANDONED_AFTER
        return self._apply(room_id, _reply_with()) if is_due or is_abandoned else []

    def _prepare(self, author: str, text: str) -> RoomAction:
        """The action that a message asks for. Slow work is done here, before the room is locked."""
        assessor = self._assessor()
        match command_in(text):
            case "start":
                words = requested_scenario(text)
                if (scenario := choose_scenario(words, assessor)) is None:
                    return _reply_with(Reply("Je ne connais pas ce scénario.", runs.START_BUTTONS))
                drill = Drill.prepare(scenario, assessor)
                return lambda room: runs.start(room, drill, assessor, replace=bool(words))
            case "list":
                listed = scenario_menu(load_library(assessor.doctrine))
                return _reply_with(
                    Reply(f"Tapez « exercice » suivi d’un numéro ou d’un nom.\n\n{listed}", runs.START_BUTTONS[:2])
                )
            case "stop":
                return lambda room: runs.finish(room, assessor) or [runs.nothing_running()]
            case "help":
                return _reply_with(Reply(_HELP))
            case "new_call":
                return _reply_with(
                    Reply("« fin » raccroche, « exercice » lance un autre appel fictif.", runs.START_BUTTONS)
                )
            case "table":
                return lambda room: [chat.show(room)]
            case "new_table":
                return lambda room: [chat.start_new_table(room)]
            case "undo":
                return lambda room: [chat.undo(room, author)]
        if moves := parse_moves(text):
            return lambda room: [chat.enter(runs.enrol(room, author), author, moves)]
        if answer := plan_reply(text, assessor.doctrine):
            return _reply_with(answer)
        return lambda room: runs.take_turn(runs.enrol(room, author), author, text, assessor)

    def _apply(self, room_id: str, action: RoomAction, message: tuple[str, str] | None = None) -> list[Reply]:
        """Runs an action with the room locked. `message` is the author and the text that caused it."""
        assessor = self._assessor()
        with lock_room(self._database, room_id, self._clock()) as room:
            run = room.run()
            replies = runs.finish(room, assessor) if run and room.at - run.updated_at >= ABANDONED_AFTER else []
            if message and (run := room.run()):
                run.updated_at = room.at
            replies = [with_exercise_tag(reply) for reply in (*replies, *action(room), *runs.send_due_injects(room))]
            if self._keep_posts:
                if message:
                    room.post(*message, [])
                for reply in replies:
                    buttons = [{"title": button.title, "payload": button.payload} for button in reply.buttons]
                    room.post(None, reply.text, buttons)
        return replies


def _reply_with(*replies: Reply) -> RoomAction:
    return lambda _: list(replies)
