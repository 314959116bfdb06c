"""Facts as the model gives them, by way of nlu/heads.yml."""

from collections.abc import Iterator, Set
from typing import NamedTuple

from assistant import paths
from assistant.doctrine.conditions import Value, lineage
from assistant.doctrine.yaml_file import read_yaml
from assistant.understanding.classifier import ATTACK, FLAG, VITAL, Prediction

# Below this, the departures of a hint are too unlikely to say anything of its fact.
_MIN_MASS = 0.05
_MIN_NATURE, _DOUBT = 0.1, 0.5
_VITAL_SHARE = 0.7
# Signs share their words ("respire", "bleu"), so one beside the likeliest must be nearly certain.
_SECOND_SIGN_POWER = 4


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

    def signs(self, prediction: Prediction, dismissed: Set[str]) -> list[Guess]:
        """Vital signs and the attack, the likeliest first. The words deny or only fear the `dismissed` facts."""
        flags = dict(prediction.get(FLAG, {}))
        vital = flags.pop(VITAL, 0)
        plausible = [flag for flag in sorted(flags, key=lambda flag: -flags[flag]) if self._plausible(flag, prediction)]
        likeliest = next((flag for flag in plausible if flag != ATTACK), None)
        chances = {flag: flags[flag] ** (1 if flag == ATTACK else _SECOND_SIGN_POWER) for flag in plausible}
        if likeliest:
            # That a life is in danger is learnt from far more phrases than how: the likeliest sign carries that.
            chances[likeliest] = _VITAL_SHARE * vital + (1 - _VITAL_SHARE) * flags[likeliest]
        guesses = []
        for flag, probability in chances.items():
            gives = self._facts_given(flag, flags[flag], dismissed)
            guesses += [Guess(fact, value, probability, f"{FLAG}:{flag}") for fact, value in gives.items()]
        return guesses

    def _facts_given(self, flag: str, probability: float, dismissed: Set[str]) -> dict[str, Value]:
        entry = self._flags.get(flag, {})
        gives: dict[str, Value] = entry.get("gives", {flag: True})
        if not dismissed.isdisjoint(gives):
            return {}
        if not dismissed.isdisjoint(entry.get("named_by", ())):
            return dict(entry.get("instead", {}))
        return dict(entry.get("in_doubt", gives)) if probability < _DOUBT else gives

    def _plausible(self, flag: str, prediction: Prediction) -> bool:
        natures = self._flags.get(flag, {}).get("natures")
        likely = (code for code, probability in prediction["nature"].items() if probability >= _MIN_NATURE)
        return not natures or any(not set(natures).isdisjoint(lineage(code)) for code in likely)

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
