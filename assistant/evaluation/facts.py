"""Precision and recall of each fact, on calls that are labelled turn by turn."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from assistant.doctrine import Doctrine
from assistant.doctrine.model import ADDRESS
from assistant.evaluation.figures import Rate
from assistant.places.reader import START, PlaceReader
from assistant.understanding import Reader
from assistant.understanding.outputs import output_of
from assistant.understanding.training.labelled import Label, LabelledCall
from assistant.understanding.training.recipe import load_recipe

# Each output of a call, with the turns that give it and where.
_LabelsByOutput = dict[str, list[tuple[int, Label]]]


class FactFigures(NamedTuple):
    """How well one fact is read."""

    precision: Rate
    recall: Rate
    # Among the calls where the fact was rightly read, how often its first quotation overlaps the labelled words.
    evidence: Rate


def fact_figures(reader: Reader, doctrine: Doctrine, calls: Iterable[LabelledCall]) -> dict[str, FactFigures]:
    """The figures of each model output. A call counts once for an output, however many of its turns give it."""
    verdicts: dict[str, list[tuple[bool | None, ...]]] = defaultdict(list)
    learnt, later = {name for name, fact in doctrine.facts.items() if fact.learnt}, load_recipe().later_facts
    for call in calls:
        measured = learnt - later.unlabelled_in(call)
        predicted = _by_output(_predicted_labels(reader, doctrine, call))
        labelled = _by_output(
            (turn, label) for turn, labelled_turn in enumerate(call.turns) for label in labelled_turn.labels
        )
        for output in predicted.keys() | labelled.keys():
            if output.partition(":")[0] in measured:
                found, wanted = output in predicted, output in labelled
                quoted = _overlaps(predicted[output][0], labelled[output]) if found and wanted else None
                verdicts[output].append((wanted if found else None, found if wanted else None, quoted))
    return {output: FactFigures(*map(Rate.of, zip(*verdicts[output], strict=True))) for output in sorted(verdicts)}


def _predicted_labels(reader: Reader, doctrine: Doctrine, call: LabelledCall) -> Iterator[tuple[int, Label]]:
    memory, places = None, PlaceReader()
    for position, turn in enumerate(call.turns):
        if turn.by_operator:
            memory = reader.after_operator(turn.text, memory)
            continue
        place = places.read(START, turn.text, position)
        yield from ((position, Label(ADDRESS, part.start, part.end)) for part in place.state.parts)
        reading = reader.read(turn.text, memory, place)
        memory = reading.memory
        for said in reading.statements:
            has_values = said.fact in doctrine.facts and doctrine.facts[said.fact].kind in ("yes_no", "choice")
            yield position, Label(output_of(said.fact, said.value if has_values else None), said.start, said.end)


def _by_output(labels: Iterable[tuple[int, Label]]) -> _LabelsByOutput:
    grouped: _LabelsByOutput = {}
    for turn, label in labels:
        grouped.setdefault(label.output, []).append((turn, label))
    return grouped


def _overlaps(predicted: tuple[int, Label], labelled: list[tuple[int, Label]]) -> bool:
    turn, span = predicted
    return any(
        turn == other_turn and label.start < span.end and span.start < label.end for other_turn, label in labelled
    )
