"""The figures of docs/places.md. `script/test tests/places/test_figures.py -s` prints them."""

import json
from collections import Counter
from pathlib import Path

import pytest

from assistant.places.reader import START
from tests.support.places import is_right

CREUSE, CORREZE = ("adresses-23.csv.gz", "lieux-dits-23.csv.gz"), ("bano-19.csv.gz",)


def location_of(places, call):
    state = START
    for position, turn in enumerate(call.get("turns") or [{"speaker": "caller", "text": call["text"]}]):
        is_caller = turn["speaker"] == "caller"
        text = turn["text"]
        state = places.read(state, text, position).state if is_caller else places.after_operator(state, text, position)
    return state.location


@pytest.mark.parametrize(
    ("files", "sets"), [(CREUSE, ["calls.jsonl", "creuse.jsonl"]), (CORREZE, ["correze.jsonl"])], ids=["23", "19"]
)
def test_nine_in_ten_are_right_and_few_are_found_wrongly(shared, assessor_with, files, sets):
    places = assessor_with(*(shared(f"places/{name}") for name in files)).places
    for name in sets:
        file = shared(f"places/{name}") if name == "calls.jsonl" else Path(__file__).with_name(name)
        calls, counts = [json.loads(line) for line in file.read_text(encoding="utf-8").splitlines()], Counter()
        for call in calls:
            location, wanted = location_of(places, call), call["expect"]["location"]
            kind = "places" if wanted and "citycode" in wanted else "doubts"
            counts.update({kind: 1, f"{kind} right": is_right(location, wanted)})
            counts["found wrongly"] += location.status == "found" and not is_right(location, wanted)
        print(name, dict(counts))
        assert counts["places right"] >= 0.9 * counts["places"]
        assert counts["doubts right"] >= 0.9 * counts["doubts"]
        assert counts["found wrongly"] <= 0.02 * len(calls)
