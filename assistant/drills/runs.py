"""A drill in a room, from its start to its stored debrief."""

from assistant.dialogue import Assessor
from assistant.dialogue.conversation import Button, Reply
from assistant.drills import turns
from assistant.drills.casualties import chat
from assistant.drills.debrief import debrief
from assistant.drills.scoring import mark_drill, seconds_to_departure
from assistant.drills.state import Drill
from assistant.drills.store import LockedRoom
from assistant.drills.tables import DrillRun
from assistant.errors import CtaError

START_BUTTONS = [
    Button("Un appel surprise", "exercice"),
    Button("Tirer au sort", "exercice hasard"),
    Button("Scénarios", "exercices"),
]


def nothing_running() -> Reply:
    return Reply("Aucun exercice n’est en cours.", START_BUTTONS)


def enrol(room: LockedRoom, author: str) -> LockedRoom:
    """Adds the author to the trainees of the room's drill, if there is one, and returns the room."""
    if run := room.run():
        room.enrol(run, author)
    return room


def start(room: LockedRoom, drill: Drill, assessor: Assessor, *, replace: bool) -> list[Reply]:
    """Starts a drill. If one is running, it is finished first when `replace` is set, and otherwise kept."""
    if room.run() and not replace:
        return [Reply(f"Un exercice est déjà en cours. {turns.HELP}", [turns.STOP])]
    previous = [Reply(reply.text) for reply in finish(room, assessor)]
    room.start_run(drill.scenario.title, drill.model_dump(mode="json"))
    return [*previous, *turns.begin(drill)]


def take_turn(room: LockedRoom, author: str, text: str, assessor: Assessor) -> list[Reply]:
    """Plays a trainee's message and saves the drill, finishing it if it is over."""
    if (run := room.run()) is None:
        return [nothing_running()]
    drill = Drill.model_validate(run.state)
    try:
        replies = turns.take_turn(drill, author, text, _elapsed_seconds(room, run), assessor)
    except CtaError as error:
        return [Reply(str(error))]
    run.state = drill.model_dump(mode="json")
    return finish(room, assessor) if drill.over else replies


def send_due_injects(room: LockedRoom) -> list[Reply]:
    if (run := room.run()) is None:
        return []
    drill = Drill.model_validate(run.state)
    if replies := turns.send_injects(drill, _elapsed_seconds(room, run)):
        run.state, run.updated_at = drill.model_dump(mode="json"), room.at
    return replies


def finish(room: LockedRoom, assessor: Assessor) -> list[Reply]:
    """Ends and marks the room's drill, and returns its debrief. Empty if none is running."""
    if (run := room.run()) is None:
        return []
    drill, counted = Drill.model_validate(run.state), chat.totals(room)
    run.mark, run.seconds_to_departure = mark_drill(drill, counted), seconds_to_departure(drill.lines[0])
    run.debrief = debrief(drill, counted, assessor.doctrine)
    room.end_run(run)
    return [Reply(run.debrief, START_BUTTONS)]


def _elapsed_seconds(room: LockedRoom, run: DrillRun) -> float:
    return (room.at - run.started_at).total_seconds()
