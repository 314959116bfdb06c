"""The debrief, in French: what was done, what was missed, and the rule behind the right answer."""

from collections.abc import Iterator, Mapping

from assistant.doctrine import Doctrine
from assistant.doctrine.model import NO_DEPARTURE
from assistant.drills.casualties.counting import CATEGORIES, Category
from assistant.drills.phrasebook import phrasebook
from assistant.drills.scoring import (
    harmful_instructions,
    mark_call,
    mark_drill,
    seconds_to_departure,
    team_instructions,
)
from assistant.drills.state import Drill, DrillCall
from assistant.french import duration

_SYMBOLS = {1: "✓", 0.5: "≈", 0: "✗"}


def debrief(drill: Drill, counted: Mapping[Category, int], doctrine: Doctrine) -> str:
    """The text of a drill's debrief. `counted` holds the totals of the team's casualty table."""
    scenario, mark = drill.scenario, mark_drill(drill, counted)
    parts = [f"Débriefing : {scenario.title}. " + ("Non noté." if mark is None else f"Note : {mark}/100.")]
    for call in drill.lines:
        heading = [f"Appel {call.number} : « {drill.script(call).opening} »"] if len(drill.lines) > 1 else []
        parts.append("\n".join([*heading, *_call_report(drill, call, doctrine)]))
    if scenario.casualties:
        parts.append("\n".join(["Bilan des victimes", *_table_report(scenario.casualties, counted)]))
    if scenario.lesson:
        parts.append(f"À retenir : {scenario.lesson}")
    return "\n\n".join(parts)


def _call_report(drill: Drill, call: DrillCall, doctrine: Doctrine) -> Iterator[str]:
    key, marks = call.key, mark_call(drill, call)
    if call.taken_at is None:
        yield "✗ Appel non décroché."
    elif call.number > 1:
        yield f"Décroché en {duration(call.taken_at - (call.rang_at or 0))}."
    nature = f"{key.nature} {key.nature_label}"
    yield _verdict("Nature", marks.nature, call.nature, nature, exact=call.nature == key.nature)
    engines = ", ".join((f"{count} " if count > 1 else "") + " ou ".join(codes) for count, codes in key.engines)
    departure = f"{key.departure} {key.departure_label} ({engines})"
    if key.departure == NO_DEPARTURE:
        departure = f"aucun engin, {key.departure_label}"
    announced = call.departure.label if call.departure else None
    yield _verdict("Départ", marks.departure, announced, departure, exact=marks.departure == 1)
    yield f"Règle : {key.rule}."
    if call.taken_at is None:
        return
    if (seconds := seconds_to_departure(call)) is not None:
        symbol = _SYMBOLS[seconds <= drill.scenario.seconds]
        yield f"{symbol} Départ annoncé en {duration(seconds)} (objectif : {duration(drill.scenario.seconds)})."
    yield from _checklist("Questions", key.questions, call.asked, call.taken_at, "oubliée")
    if others := [phrasebook().label(name, doctrine) or name for name in call.asked if name not in key.questions]:
        yield f"Aussi demandé : {', '.join(others)}."
    yield from _checklist("Consignes", key.instructions, call.given, call.taken_at, "oubliée")
    for id in harmful_instructions(call):
        yield f"✗ Dangereux ici : {doctrine.steps[id].text if id in doctrine.steps else id}"
    yield from _checklist("Fiche attentat", key.checklist, team_instructions(drill), call.taken_at, "oublié")


def _verdict(subject: str, mark: float, announced: str | None, right: str, *, exact: bool) -> str:
    if exact:
        return f"✓ {subject} : {right}"
    return f"{_SYMBOLS[mark]} {subject} : {announced or 'sans réponse'}. Réponse de la doctrine : {right}"


def _checklist(
    title: str, expected: dict[str, str], done: dict[str, float], start: float, missed: str
) -> Iterator[str]:
    """A line for each expected item: when it was done, or the word `missed`."""
    if expected:
        yield f"{title} ({len(expected.keys() & done.keys())} sur {len(expected)})"
    for id, text in expected.items():
        yield f"✓ {text} ({duration(done[id] - start)})" if id in done else f"✗ {text} ({missed})"


def _table_report(expected: Mapping[Category, int], counted: Mapping[Category, int]) -> Iterator[str]:
    for name in CATEGORIES:
        actual, right = counted.get(name, 0), expected.get(name, 0)
        yield f"✓ {name} : {actual}" if actual == right else f"✗ {name} : {actual} au lieu de {right}"
