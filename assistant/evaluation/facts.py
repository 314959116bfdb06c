"""Precision and recall of each fact, on calls that are labelled turn by turn."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from assistant.doctrine import Doctrine
from assistant.evaluation.figures import Rate
from assistant.understanding import Reader
from assistant.understanding.outputs import output_of
from assistant.understanding.training.labelled import Label, LabelledCall
from assistant.understanding.training.recipe import load_recipe

# Each output of a call, with the turns that give it and where.
_Stretches = dict[str, list[tuple[int, Label]]]


class FactFigures(NamedTuple):
    precision: Rate
    recall: Rate
    # Of the calls where it was rightly read: whether it was first quoted from labelled words.
    evidence: Rate


def fact_figures(reader: Reader, doctrine: Doctrine, calls: Iterable[LabelledCall]) -> dict[str, FactFigures]:
    """By output. A call counts once for each, however many of its turns give it."""
    verdicts: dict[str, list[tuple[bool | None, ...]]] = defaultdict(list)
    learnt, later = {name for name, fact in doctrine.facts.items() if fact.learnt}, load_recipe().later_facts
    for call in calls:
        measured = learnt - later.unlabelled_in(call)
        read = _by_output(_read(reader, doctrine, call))
        labelled = _by_output((turn, label) for turn, own in enumerate(call.turns) for label in own.labels)
        for output in read.keys() | labelled.keys():
            if output.partition(":")[0] in measured:
                found, wanted = output in read, output in labelled
                quoted = _overlaps(read[output][0], labelled[output]) if found and wanted else None
                verdicts[output].append((wanted if found else None, found if wanted else None, quoted))
    return {output: FactFigures(*map(Rate.of, zip(*verdicts[output], strict=True))) for output in sorted(verdicts)}


def _read(reader: Reader, doctrine: Doctrine, call: LabelledCall) -> Iterator[tuple[int, Label]]:
    memory = None
    for position, turn in enumerate(call.turns):
        if turn.by_operator:
            memory = reader.after_operator(turn.text, memory)
            continue
        reading = reader.read(turn.text, memory)
        memory = reading.memory
        for said in reading.statements:
            has_values = said.fact in doctrine.facts and doctrine.facts[said.fact].kind in ("yes_no", "choice")
            yield position, Label(output_of(said.fact, said.value if has_values else None), said.start, said.end)


def _by_output(labels: Iterable[tuple[int, Label]]) -> _Stretches:
    stretches: _Stretches = {}
    for turn, label in labels:
        stretches.setdefault(label.output, []).append((turn, label))
    return stretches


def _overlaps(read: tuple[int, Label], labelled: list[tuple[int, Label]]) -> bool:
    turn, own = read
    return any(turn == other and label.start < own.end and own.start < label.end for other, label in labelled)
