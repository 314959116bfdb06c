"""Word errors, natures against the same calls typed, and the mishearings that recur."""

import json
from collections import Counter
from pathlib import Path
from typing import Any

import yaml

from assistant import dialogue
from assistant.dialogue.events import Utterance
from assistant.paths import NLU
from assistant.speech.models import model_for
from bench.speech.conditions import CONDITIONS
from bench.speech.hearing import hear
from bench.speech.scoring import word_error_rate, wrong_runs
from bench.speech.voice import digest

Call = dict[str, Any]


def accuracy(labelled: Path, calls: int = 40) -> None:
    """On a fixed sample of the calls of a labelled file that are a caller's own words and name an incident."""
    everything = [json.loads(line) for line in labelled.read_text(encoding="utf-8").splitlines() if line.strip()]
    spoken = [call for call in everything if call["style"] == "speech" and call["natures"]]
    sample = sorted(spoken, key=lambda call: digest(call["id"]))[:calls]
    print(f"{model_for('recordings').origin}, {len(sample)} calls, synthetic speech\n")
    print("| input | word errors | nature right | departure right | vital calls flagged |")
    print("| --- | --- | --- | --- | --- |")
    _report("typed", sample, [[call["text"]] for call in sample])
    for condition in CONDITIONS:
        _report(condition, sample, [hear(call["text"], condition) for call in sample])


def mishearings(phrases: int = 200, condition: str = "telephone", prompt: str = "") -> None:
    """On training phrases, never on measured calls: candidates for nlu/mishearings.yml, or the worth of a prompt."""
    said = sorted(_spoken_phrases(), key=digest)[:phrases]
    pairs = [(text, " ".join(hear(text, condition, prompt))) for text in said]
    print(f"{word_error_rate(pairs):.1f} % word errors on {len(said)} phrases")
    for (heard, meant), count in Counter(run for pair in pairs for run in wrong_runs(*pair)).most_common():
        if count > 1 and heard and meant:
            print(f"{count:4}  {heard}: {meant}")


def _report(name: str, calls: list[Call], transcripts: list[list[str]]) -> None:
    assessor = dialogue.load_assessor()
    natures = departures = vital = 0
    for call, lines in zip(calls, transcripts, strict=True):
        found = assessor.assess([Utterance(text=line) for line in lines])
        natures += found.nature is not None and found.nature.code in call["natures"]
        departures += (found.departure.code if found.departure else "NONE") in call["departures"]
        vital += call["vital"] and found.vital
    errors = word_error_rate((call["text"], " ".join(lines)) for call, lines in zip(calls, transcripts, strict=True))
    shares = " | ".join(f"{100 * right / len(calls):.1f} %" for right in (natures, departures))
    print(f"| {name} | {errors:.1f} % | {shares} | {vital} of {sum(call['vital'] for call in calls)} |", flush=True)


def _spoken_phrases() -> set[str]:
    groups = [group for path in (NLU / "phrases").glob("*.yml") for group in yaml.safe_load(path.read_bytes())["nlu"]]
    return {
        line.removeprefix("- ")
        for group in groups
        if group.get("metadata", {}).get("style") == "speech" and group["intent"] != "aside"
        for line in group["examples"].splitlines()
    }
