"""Builds evaluation cases from calls labelled turn by turn, and reworded copies of cases."""

import random
from dataclasses import replace

from assistant.dialogue.events import Utterance
from assistant.doctrine import Doctrine
from assistant.evaluation.cases import ExpectedResult, LabelledCase
from assistant.understanding.outputs import sign_outputs
from assistant.understanding.training.labelled import LabelledCall, LabelledTurn
from assistant.understanding.training.variations import Variation


def case_of(call: LabelledCall, doctrine: Doctrine) -> LabelledCase:
    """The evaluation case of a labelled call. With no ">" line, it is measured on its nature and its facts alone."""
    labels = ExpectedResult(natures=list(call.natures), style="dialogue" if len(call.turns) > 1 else "text")
    if call.outcome:
        departures, *flags = call.outcome
        signs = set(sign_outputs(doctrine))
        turns_with_sign = (
            i for i, turn in enumerate(call.turns) if any(label.output in signs for label in turn.labels)
        )
        labels.departures, labels.vital, labels.cpr = departures.split(","), "vital" in flags, "cpr" in flags
        labels.attack = "yes" if "attack" in flags else "either" if "attack?" in flags else "no"
        labels.known_at = next(turns_with_sign, None) if labels.vital and len(call.turns) > 1 else None
    return LabelledCase(call.name, _utterances(call), labels, call)


def varied_case(case: LabelledCase, variation: Variation) -> LabelledCase:
    """A case reworded by `variation`. The same case always gets the same rewording."""
    turns = tuple(LabelledTurn(line.text, by_operator=line.speaker == "operator") for line in case.lines)
    call = variation(case.turn_labels or LabelledCall(turns), random.Random(case.id))
    # `known_at` is a turn's position, which is wrong once turns are added.
    labels = case.labels if len(call.turns) == len(turns) else case.labels.model_copy(update={"known_at": None})
    return replace(case, lines=_utterances(call), labels=labels, turn_labels=case.turn_labels and call)


def _utterances(call: LabelledCall) -> list[Utterance]:
    return [
        Utterance(text=turn.text, speaker="operator" if turn.by_operator else "caller", recorded=True)
        for turn in call.turns
    ]
