"""Places that are said aloud and heard by the speech model, against the same calls typed."""

import json
from pathlib import Path

from assistant.dialogue import assess
from assistant.dialogue.events import Utterance
from bench.speech.hearing import hear
from tests.support.places import is_right


def places(labelled: Path, kind: str = "spoken", condition: str = "telephone") -> None:
    """On the one-turn calls of that kind, against the data folder's address base."""
    everything = [json.loads(line) for line in labelled.read_text(encoding="utf-8").splitlines()]
    calls = [call for call in everything if call["kind"] == kind and "text" in call]
    for name in ("typed", condition):
        right = found_wrongly = 0
        for call in calls:
            lines = [call["text"]] if name == "typed" else hear(call["text"], condition)
            location = assess([Utterance(text=line, recorded=True) for line in lines]).location
            if is_right(location, call["expect"]["location"]):
                right += 1
            else:
                found_wrongly += location.status == "found"
                print(f"  {' / '.join(lines)}\n    {location.status}: {location.label}; wanted {call['expect']}")
        print(f"{name}: {right} of {len(calls)} right, {found_wrongly} found wrongly")
