"""Every message of an exercise goes through here. This module knows no call, so it can dispatch nothing."""

from collections.abc import Callable
from datetime import datetime, timedelta

from assistant.dialogue import Assessor
from assistant.dialogue.conversation import Button, Reply
from assistant.drills import play
from assistant.drills.casualties import keeping, wording
from assistant.drills.casualties.reading import read_orders
from assistant.drills.choosing import choose, menu
from assistant.drills.commands import command_in, scenario_asked
from assistant.drills.debrief import debrief
from assistant.drills.library import load_library
from assistant.drills.marking import mark_drill, seconds_to_departure
from assistant.drills.plan_replies import plan_reply
from assistant.drills.state import Drill
from assistant.errors import CtaError
from assistant.records.chat_tables import DrillRun
from assistant.records.clock import now
from assistant.records.database import Database
from assistant.records.rooms import HeldRoom, current_run, hold_room

MARK = "[EXERCICE]"
# A drill left this long is over, lest it swallow tomorrow's real call.
ABANDONED_AFTER = timedelta(minutes=30)

_OFFERS = [
    Button("Un appel surprise", "exercice"),
    Button("Tirer au sort", "exercice hasard"),
    Button("Scénarios", "exercices"),
]
_HELP = (
    f"{play.HELP}\n"
    "« exercices » : les scénarios. « exercice 3 » : en lancer un. « suite » : avancer au prochain événement. "
    f"« appel 2 » : prendre un autre appel. « fin exercice » : le débriefing.\n{wording.HELP}"
)

Turn = Callable[[HeldRoom], list[Reply]]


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

    def _prepare(self, author: str, text: str) -> Turn:
        """Whatever is slow is done here, before the room is held."""
        assessor = self._assessor()
        match command_in(text):
            case "start":
                words = scenario_asked(text)
                if (scenario := choose(words, assessor)) is None:
                    return _saying(Reply("Je ne connais pas ce scénario.", _OFFERS))
                drill = Drill.prepare(scenario, assessor)
                return lambda room: _start(room, drill, assessor, replace=bool(words))
            case "list":
                listed = menu(load_library(assessor.doctrine))
                return _saying(Reply(f"Tapez « exercice » suivi d’un numéro ou d’un nom.\n\n{listed}", _OFFERS[:2]))
            case "stop":
                return lambda room: _finish(room, assessor) or [_nothing_running()]
            case "help":
                return _saying(Reply(_HELP))
            case "new_call":
                return _saying(Reply("« fin » raccroche, « exercice » lance un autre appel fictif.", _OFFERS))
            case "table":
                return lambda room: [keeping.show(room)]
            case "new_table":
                return lambda room: [keeping.start_afresh(room)]
            case "undo":
                return lambda room: [keeping.undo(room, author)]
        if orders := read_orders(text):
            return lambda room: [keeping.enter(_joined(room, author), author, orders)]
        if answer := plan_reply(text, assessor.doctrine):
            return _saying(answer)
        return lambda room: _play(_joined(room, author), author, text, assessor)

    def _take(self, room_id: str, turn: Turn, message: tuple[str, str] | None = None) -> list[Reply]:
        assessor = self._assessor()
        with hold_room(self._database, room_id, self._clock()) as room:
            run = room.run()
            replies = _finish(room, assessor) if run and room.at - run.updated_at >= ABANDONED_AFTER else []
            if message and (run := room.run()):
                run.updated_at = room.at
            replies = [marked(reply) for reply in (*replies, *turn(room), *_injects(room))]
            if self._keep_posts:
                if message:
                    room.post(*message, [])
                for reply in replies:
                    buttons = [{"title": button.title, "payload": button.payload} for button in reply.buttons]
                    room.post(None, reply.text, buttons)
        return replies


def _saying(*replies: Reply) -> Turn:
    return lambda _: list(replies)


def _nothing_running() -> Reply:
    return Reply("Aucun exercice n’est en cours.", _OFFERS)


def _joined(room: HeldRoom, author: str) -> HeldRoom:
    if run := room.run():
        room.enrol(run, author)
    return room


def _start(room: HeldRoom, drill: Drill, assessor: Assessor, *, replace: bool) -> list[Reply]:
    if room.run() and not replace:
        return [Reply(f"Un exercice est déjà en cours. {play.HELP}", [play.STOP])]
    previous = [Reply(reply.text) for reply in _finish(room, assessor)]
    room.start_run(drill.scenario.title, drill.model_dump(mode="json"))
    return [*previous, *play.begin(drill)]


def _play(room: HeldRoom, author: str, text: str, assessor: Assessor) -> list[Reply]:
    if (run := room.run()) is None:
        return [_nothing_running()]
    drill = Drill.model_validate(run.state)
    try:
        replies = play.play(drill, author, text, _seconds(room, run), assessor)
    except CtaError as error:
        return [Reply(str(error))]
    run.state = drill.model_dump(mode="json")
    return _finish(room, assessor) if drill.over else replies


def _injects(room: HeldRoom) -> list[Reply]:
    if (run := room.run()) is None:
        return []
    drill = Drill.model_validate(run.state)
    if replies := play.send_injects(drill, _seconds(room, run)):
        run.state, run.updated_at = drill.model_dump(mode="json"), room.at
    return replies


def _finish(room: HeldRoom, assessor: Assessor) -> list[Reply]:
    if (run := room.run()) is None:
        return []
    drill, counted = Drill.model_validate(run.state), keeping.totals(room)
    run.mark, run.seconds_to_departure = mark_drill(drill, counted), seconds_to_departure(drill.lines[0])
    run.debrief = debrief(drill, counted, assessor.doctrine)
    room.end_run(run)
    return [Reply(run.debrief, _OFFERS)]


def _seconds(room: HeldRoom, run: DrillRun) -> float:
    return (room.at - run.started_at).total_seconds()
