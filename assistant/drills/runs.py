"""A drill in a room, from its start to its stored debrief."""

from assistant.dialogue import Assessor
from assistant.dialogue.conversation import Button, Reply
from assistant.drills import play
from assistant.drills.casualties import chat
from assistant.drills.debrief import debrief
from assistant.drills.marking import mark_drill, seconds_to_departure
from assistant.drills.state import Drill
from assistant.drills.store import HeldRoom
from assistant.drills.tables import DrillRun
from assistant.errors import CtaError

OFFERS = [
    Button("Un appel surprise", "exercice"),
    Button("Tirer au sort", "exercice hasard"),
    Button("Scénarios", "exercices"),
]


def nothing_running() -> Reply:
    return Reply("Aucun exercice n’est en cours.", OFFERS)


def joined(room: HeldRoom, author: str) -> HeldRoom:
    if run := room.run():
        room.enrol(run, author)
    return room


def start(room: HeldRoom, drill: Drill, assessor: Assessor, *, replace: bool) -> list[Reply]:
    if room.run() and not replace:
        return [Reply(f"Un exercice est déjà en cours. {play.HELP}", [play.STOP])]
    previous = [Reply(reply.text) for reply in finish(room, assessor)]
    room.start_run(drill.scenario.title, drill.model_dump(mode="json"))
    return [*previous, *play.begin(drill)]


def take_turn(room: HeldRoom, author: str, text: str, assessor: Assessor) -> list[Reply]:
    if (run := room.run()) is None:
        return [nothing_running()]
    drill = Drill.model_validate(run.state)
    try:
        replies = play.play(drill, author, text, _seconds(room, run), assessor)
    except CtaError as error:
        return [Reply(str(error))]
    run.state = drill.model_dump(mode="json")
    return finish(room, assessor) if drill.over else replies


def injects(room: HeldRoom) -> list[Reply]:
    if (run := room.run()) is None:
        return []
    drill = Drill.model_validate(run.state)
    if replies := play.send_injects(drill, _seconds(room, run)):
        run.state, run.updated_at = drill.model_dump(mode="json"), room.at
    return replies


def finish(room: HeldRoom, assessor: Assessor) -> list[Reply]:
    if (run := room.run()) is None:
        return []
    drill, counted = Drill.model_validate(run.state), chat.totals(room)
    run.mark, run.seconds_to_departure = mark_drill(drill, counted), seconds_to_departure(drill.lines[0])
    run.debrief = debrief(drill, counted, assessor.doctrine)
    room.end_run(run)
    return [Reply(run.debrief, OFFERS)]


def _seconds(room: HeldRoom, run: DrillRun) -> float:
    return (room.at - run.started_at).total_seconds()
