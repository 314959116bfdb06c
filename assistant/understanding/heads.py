"""Facts as the model gives them, by way of nlu/heads.yml."""

from collections.abc import Iterator
from typing import NamedTuple

from assistant import paths
from assistant.doctrine.conditions import Value, lineage
from assistant.doctrine.yaml_file import read_yaml
from assistant.understanding.classifier import FLAG, Prediction

# Below this, the departures of a hint are too unlikely to say anything of its fact.
_MIN_MASS = 0.05


class Guess(NamedTuple):
    fact: str
    value: Value | None
    probability: float
    output: str


class Heads:
    def __init__(self) -> None:
        written = read_yaml(paths.NLU / "heads.yml")
        self._flags, self._hints = written["flags"], written["hints"]
        self.details, self.news = frozenset(written["details"]), frozenset(written["news"])

    def signs(self, prediction: Prediction) -> list[Guess]:
        """Vital signs and the attack, the likeliest first."""
        flags = dict(prediction.get(FLAG, {}))
        vital = flags.pop("vital", 0)
        # The model may be sure that a life is in danger and hesitate on how: the likeliest sign then carries that.
        if likeliest := max(flags.keys() - {"attack"}, key=flags.__getitem__, default=None):
            flags[likeliest] = max(flags[likeliest], vital)
        return [
            Guess(fact, value, probability, f"{FLAG}:{flag}")
            for flag, probability in sorted(flags.items(), key=lambda pair: -pair[1])
            for fact, value in self._flags.get(flag, {flag: True}).items()
        ]

    def hints(self, prediction: Prediction, nature: str) -> Iterator[Guess]:
        """The likeliest value of each fact that matters for this nature. `None` says that the words do not give it."""
        departures = prediction.get("departure", {})
        for hint in self._hints:
            if set(hint["natures"]).isdisjoint(lineage(nature)):
                continue
            masses = {
                value: sum(departures.get(str(code), 0) for code in codes) for value, codes in hint["values"].items()
            }
            if (total := sum(masses.values())) >= _MIN_MASS:
                value = max(masses, key=masses.__getitem__)
                code = max(map(str, hint["values"][value]), key=lambda code: departures.get(code, 0))
                yield Guess(
                    hint["fact"], None if value == "unknown" else value, masses[value] / total, f"departure:{code}"
                )
