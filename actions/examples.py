"""Prints the examples that Rasa takes from nlu/phrases and nlu/commands.yml, so that none is written twice."""

import sys
from collections import defaultdict
from collections.abc import Iterable, Mapping

import yaml

from assistant import paths
from assistant.doctrine import load_doctrine
from assistant.doctrine.yaml_file import read_yaml
from assistant.understanding.training.phrases import read_phrases, shipped_files

# Enough to learn what a call looks like, without outweighing the other intents.
_CALL_EXAMPLES = 600
_INTENT_OF_COMMAND = {"engines": "ask_engines", "instructions": "ask_instructions"}


def examples() -> dict[str, list[str]]:
    """Rasa's training sentences, by intent."""
    doctrine = load_doctrine()
    calls = [phrase.text for phrase in read_phrases(shipped_files(), doctrine) if phrase.nature in doctrine.natures]
    by_intent = defaultdict(list, call=calls[:: max(1, len(calls) // _CALL_EXAMPLES)])
    for command, forms in read_yaml(paths.NLU / "commands.yml").items():
        by_intent[_INTENT_OF_COMMAND.get(command, "command")] += forms
    return by_intent


def as_rasa_yaml(by_intent: Mapping[str, Iterable[str]]) -> bytes:
    blocks = [
        {"intent": intent, "examples": "".join(f"- {text}\n" for text in texts)} for intent, texts in by_intent.items()
    ]
    return yaml.safe_dump({"version": "3.1", "nlu": blocks}, allow_unicode=True, sort_keys=False).encode()


if __name__ == "__main__":
    sys.stdout.buffer.write(as_rasa_yaml(examples()))
