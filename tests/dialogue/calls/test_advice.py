"""The model-written calls of advice.jsonl: what must be said to the witness, and what never, as regular expressions."""

import json
import re
from pathlib import Path

import pytest

from assistant.dialogue import assess
from assistant.dialogue.events import Utterance

CASES = [json.loads(line) for line in Path(__file__).with_name("advice.jsonl").read_text(encoding="utf-8").splitlines()]


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['id']}: {case['kind']}")
def test_advice(case):
    turns, expected = case.get("turns") or [{"text": case["text"]}], case["expect"]
    assessment = assess([Utterance(**turn, recorded=True) for turn in turns])
    said = " ".join(notice.text for notice in assessment.instructions)

    assert [words for words in expected["say"] if not re.search(words, said, re.IGNORECASE)] == [], said
    assert [words for words in expected["never_say"] if re.search(words, said, re.IGNORECASE)] == [], said
    assert assessment.vital == expected.get("vital", assessment.vital)
