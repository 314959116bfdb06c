"""The call as it stands: its likely natures, every fact with its evidence, and what doctrine makes of them."""

from dataclasses import dataclass, replace

from assistant.dialogue.decision import Decider, Decision
from assistant.dialogue.findings import Finding
from assistant.dialogue.listening import guessed
from assistant.dialogue.state import CallState
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Value
from assistant.understanding import Reader
from assistant.understanding.classifier import Prediction

# The probabilities from which a hint is used, replaces what the words gave, and is no longer asked about.
_HINTS, _OVERRULES, _SURE = 0.5, 0.85, 0.97
_RANKED = 4
# The model is calibrated on our own phrases, and is too sure of what people write.
_CAUTION = 0.85


@dataclass(frozen=True)
class Picture:
    ranking: list[tuple[str, float]]
    # The nature is among them, under "nature".
    findings: dict[str, Finding]
    stated: dict[str, Value]
    answered: frozenset[str]
    decision: Decision

    def grounds(self, names: list[str]) -> list[Finding]:
        return [self.findings[name] for name in names if name in self.findings]


class Painter:
    def __init__(self, doctrine: Doctrine, reader: Reader, decider: Decider) -> None:
        self._doctrine, self._reader, self._decider = doctrine, reader, decider

    def picture(self, state: CallState) -> Picture:
        prediction = self._reader.predict(state.story.words) if state.story.passages else {"nature": {}}
        natures = {code: p for code, p in _tempered(prediction["nature"]).items() if code in self._doctrine.natures}
        ranking = sorted(state.story.weighed(natures).items(), key=lambda pair: -pair[1])[:_RANKED]
        findings = dict(state.findings)
        if state.chosen_nature:
            findings["nature"] = Finding(state.chosen_nature, state.chosen_nature, "answer")
        elif ranking:
            findings["nature"] = guessed(
                self._reader, ranking[0][0], state.story.passages, f"nature:{ranking[0][0]}", sure=True
            )
        if "nature" in findings:
            self._add_hints(findings, state, prediction)

        stated = {name: finding.value for name, finding in findings.items()}
        answered = frozenset(name for name, finding in findings.items() if finding.source == "answer")
        decision = self._decider.decide(stated, answered)
        self._add_inferred(findings, decision)
        return Picture(self._reranked(ranking, state, decision), findings, stated, answered, decision)

    def _add_hints(self, findings: dict[str, Finding], state: CallState, prediction: Prediction) -> None:
        for fact, value, probability, output in self._reader.heads.hints(prediction, str(findings["nature"].value)):
            old = findings.get(fact)
            if fact not in self._doctrine.facts or (old and (old.source == "answer" or old.value == value)):
                continue
            # What the words affirm stands: the model only helps to choose among several values.
            if old and (isinstance(old.value, bool) or probability < _OVERRULES or value is None):
                findings[fact] = replace(old, sure=value is None or isinstance(old.value, bool))
            elif value is not None and probability >= (_OVERRULES if state.two_voices else _HINTS):
                # Words that do not mention a thing do not deny it: a guessed "no" is always asked about.
                sure = probability >= _SURE and not old and value is not False
                findings[fact] = guessed(self._reader, value, state.story.passages, output, sure)

    def _add_inferred(self, findings: dict[str, Finding], decision: Decision) -> None:
        cases = {"attack": decision.attack_case, "nature": decision.precedence}
        because = decision.because | {name: case.when for name, case in cases.items() if case}
        for fact, condition in because.items():
            old = findings.get(fact)
            if old and old.source != "model" and old.value == decision.known[fact]:
                continue
            names = condition.grounds(
                decision.known | ({"nature": findings["nature"].value} if "nature" in findings else {})
            )
            names = [*names, *decision.signs[:1]] if "vital" in names else names
            grounds = [findings[name] for name in names if name in findings]
            findings[fact] = Finding(
                decision.known[fact],
                quote(grounds),
                "model" if any(ground.source == "model" for ground in grounds) else "words",
                tuple(span for ground in grounds for span in ground.spans),
                all(ground.sure for ground in grounds),
            )

    @staticmethod
    def _reranked(ranking: list[tuple[str, float]], state: CallState, decision: Decision) -> list[tuple[str, float]]:
        """A nature that was chosen is certain; one that doctrine put first is no surer than the model was."""
        if decision.nature is None:
            return []
        confidence = dict(ranking).get(decision.nature, 0)
        if state.chosen_nature:
            confidence = 1
        elif decision.precedence:
            confidence = min(confidence + ranking[0][1], 0.85) if ranking else 0.5
        others = [(code, min(p, 1 - confidence)) for code, p in ranking if code != decision.nature]
        return [(decision.nature, confidence), *others]


def _tempered(probabilities: dict[str, float]) -> dict[str, float]:
    total = sum(probability**_CAUTION for probability in probabilities.values())
    return {label: probability**_CAUTION / total for label, probability in probabilities.items()}


def quote(findings: list[Finding]) -> str:
    quotes = list(dict.fromkeys(finding.evidence for finding in findings if finding.evidence))
    return " ; ".join(text for text in quotes if not any(text != other and text in other for other in quotes))
