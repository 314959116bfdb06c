import re
from pathlib import Path

import pytest

from assistant.dialogue import load_assessor
from assistant.dialogue.conversation import converse
from assistant.dialogue.events import Answer, Correction, Utterance
from assistant.doctrine.conditions import lineage
from assistant.doctrine.yaml_file import read_yaml

CALLS = [
    pytest.param(call, id=f"{file.stem}: {call.get('name') or call['said']}")
    for file in sorted(Path(__file__).parent.glob("*.yml"))
    for call in read_yaml(file)
]


@pytest.mark.parametrize("call", CALLS)
def test_call(call):
    assessor, events = load_assessor(), []
    for step in call.get("steps", [call]):
        (action, content), *expected = step.items()
        events += act(assessor, events, action, content)
        assessment = assessor.assess(events)
        for key, wanted in expected:
            assert holds(assessment, key, wanted), f"after {content!r}, {key} should be {wanted}: {assessment}"


def act(assessor, events, action, content):
    match action:
        case "said":
            return [Utterance(text=content)]
        case "recorded":
            return [Utterance(text=content, recorded=True)]
        case "operator":
            return [Utterance(text=content, speaker="operator")]
        case "typed":
            return converse(assessor, events, str(content)).events
        case "answer":
            return [Answer(question=question, value=value) for question, value in content.items()]
        case "known":
            named = [Correction(nature=content["nature"])] if "nature" in content else []
            return named + [Correction(fact=fact, value=value) for fact, value in content.items() if fact != "nature"]
        case "correct":
            return [Correction(**content)]
    raise KeyError(action)


def holds(assessment, key, wanted):
    departure = assessment.departure
    lists = {
        "engines": {engine.code for engine in departure.engines} if departure else set(),
        "refer_to": set(assessment.refer_to),
        "instructions": {notice.id for notice in assessment.instructions},
        "alerts": {notice.id for notice in assessment.alerts},
    }
    any_of = wanted if isinstance(wanted, list) else [wanted]
    match key:
        case "nature":
            return any(code in (lineage(assessment.nature.code) if assessment.nature else [None]) for code in any_of)
        case "departure":
            return str(departure and departure.code) in map(str, any_of)
        case "question":
            return (assessment.question and assessment.question.id) == wanted
        case "protocol":
            return (assessment.protocol and assessment.protocol.id) == wanted
        case "step":
            return assessment.protocol.step.id == wanted
        case "recheck":
            return assessment.protocol.recheck.question.id == wanted
        case "asks":
            return wanted in assessment.question.text
        case "summary":
            return all(words in assessment.summary for words in any_of)
        case "says" | "never_says":
            said = " ".join(notice.text for notice in assessment.instructions)
            return all(bool(re.search(words, said, re.IGNORECASE)) == (key == "says") for words in any_of)
        case "facts":
            known = {name: fact.value for name, fact in assessment.facts.items()}
            return all(known.get(name) == value for name, value in wanted.items())
        case "never":
            return set().union(*lists.values()).isdisjoint(wanted)
    return set(wanted) <= lists[key] if key in lists else getattr(assessment, key) == wanted
