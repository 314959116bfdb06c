"""All that a model learns from: files of phrases and of calls, and the natures' own labels."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from assistant import paths
from assistant.doctrine import Doctrine
from assistant.understanding.lexicon import Lexicon
from assistant.understanding.training.labelled import LabelledCall, LabelledTurn, read_labelled_calls
from assistant.understanding.training.phrases import as_calls, label_phrases, read_phrases
from assistant.understanding.training.recipe import TEMPLATES
from assistant.understanding.training.templates import composed_calls


def read_corpus(files: Sequence[Path], doctrine: Doctrine) -> dict[Path, list[LabelledCall]]:
    """The calls of each file. A phrase is a call of one turn."""
    corpus = {file: read_labelled_calls([file], doctrine) for file in files if file.suffix == ".txt"}
    corpus |= {file: composed_calls(file, doctrine) for file in files if file == TEMPLATES}
    phrases = {file: read_phrases([file], doctrine) for file in files if file not in corpus}
    phrases[paths.DOMAIN / "natures.yml"] = label_phrases(doctrine)
    calls = iter(as_calls([phrase for own in phrases.values() for phrase in own], doctrine))
    return corpus | {file: [next(calls) for _ in own] for file, own in phrases.items()}


def lexicon_of(calls: Iterable[LabelledCall]) -> Lexicon:
    return Lexicon.of(_without_addresses(turn) for call in calls for turn in call.turns)


def _without_addresses(turn: LabelledTurn) -> str:
    """The name of a street or a town is no everyday word."""
    text = turn.text
    for _, start, end in (label for label in turn.labels if label.output == "address"):
        text = text[:start] + " " * (end - start) + text[end:]
    return text
