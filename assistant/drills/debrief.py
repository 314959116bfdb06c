"""The debrief, in French: what was done, what was missed, and the rule behind the right answer."""

from collections.abc import Iterator, Mapping

from assistant.doctrine import Doctrine
from assistant.doctrine.model import NO_DEPARTURE
from assistant.drills.casualties.counting import CATEGORIES, Category
from assistant.drills.marking import harmful, mark_call, mark_drill, seconds_to_departure, steps_done
from assistant.drills.phrasebook import phrasebook
from assistant.drills.state import Drill, DrillCall
from assistant.french import duration

_SIGNS = {1: "✓", 0.5: "≈", 0: "✗"}


def debrief(drill: Drill, counted: Mapping[Category, int], doctrine: Doctrine) -> str:
    scenario, mark = drill.scenario, mark_drill(drill, counted)
    parts = [f"Débriefing : {scenario.title}. " + ("Non noté." if mark is None else f"Note : {mark}/100.")]
    for line in drill.lines:
        heading = [f"Appel {line.number} : « {drill.script(line).opening} »"] if len(drill.lines) > 1 else []
        parts.append("\n".join([*heading, *_call(drill, line, doctrine)]))
    if scenario.casualties:
        parts.append("\n".join(["Bilan des victimes", *_table(scenario.casualties, counted)]))
    if scenario.lesson:
        parts.append(f"À retenir : {scenario.lesson}")
    return "\n\n".join(parts)


def _call(drill: Drill, line: DrillCall, doctrine: Doctrine) -> Iterator[str]:
    key, marks = line.key, mark_call(drill, line)
    if line.taken_at is None:
        yield "✗ Appel non décroché."
    elif line.number > 1:
        yield f"Décroché en {duration(line.taken_at - (line.rang_at or 0))}."
    nature = f"{key.nature} {key.nature_label}"
    yield _verdict("Nature", marks.nature, line.nature, nature, exact=line.nature == key.nature)
    engines = ", ".join((f"{count} " if count > 1 else "") + " ou ".join(codes) for count, codes in key.engines)
    departure = f"{key.departure} {key.departure_label} ({engines})"
    if key.departure == NO_DEPARTURE:
        departure = f"aucun engin, {key.departure_label}"
    named = line.departure.label if line.departure else None
    yield _verdict("Départ", marks.departure, named, departure, exact=marks.departure == 1)
    yield f"Règle : {key.rule}."
    if line.taken_at is None:
        return
    if (seconds := seconds_to_departure(line)) is not None:
        sign = _SIGNS[seconds <= drill.scenario.seconds]
        yield f"{sign} Départ annoncé en {duration(seconds)} (objectif : {duration(drill.scenario.seconds)})."
    yield from _checks("Questions", key.questions, line.asked, line.taken_at, "oubliée")
    if others := [phrasebook().label(name, doctrine) or name for name in line.asked if name not in key.questions]:
        yield f"Aussi demandé : {', '.join(others)}."
    yield from _checks("Consignes", key.instructions, line.given, line.taken_at, "oubliée")
    for id in harmful(line):
        yield f"✗ Dangereux ici : {doctrine.steps[id].text if id in doctrine.steps else id}"
    yield from _checks("Fiche attentat", key.checklist, steps_done(drill), line.taken_at, "oublié")


def _verdict(subject: str, mark: float, named: str | None, right: str, *, exact: bool) -> str:
    if exact:
        return f"✓ {subject} : {right}"
    return f"{_SIGNS[mark]} {subject} : {named or 'sans réponse'}. Réponse de la doctrine : {right}"


def _checks(title: str, due: dict[str, str], done: dict[str, float], start: float, missed: str) -> Iterator[str]:
    if due:
        yield f"{title} ({len(due.keys() & done.keys())} sur {len(due)})"
    for id, text in due.items():
        yield f"✓ {text} ({duration(done[id] - start)})" if id in done else f"✗ {text} ({missed})"


def _table(expected: Mapping[Category, int], counted: Mapping[Category, int]) -> Iterator[str]:
    for name in CATEGORIES:
        ours, right = counted.get(name, 0), expected.get(name, 0)
        yield f"✓ {name} : {ours}" if ours == right else f"✗ {name} : {ours} au lieu de {right}"
