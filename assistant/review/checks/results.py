"""What a check concludes about a call."""

from dataclasses import dataclass
from typing import Literal

from assistant.dialogue.assessment import Assessment, KnownFact

Verdict = Literal["passed", "failed", "unknown"]
VERDICT_LABELS: dict[Verdict, str] = {"passed": "Conforme", "failed": "Écart", "unknown": "Non connu"}

_LONGEST_QUOTE = 160


@dataclass(frozen=True)
class CheckResult:
    """The verdict of one check on one call, with its evidence."""

    verdict: Verdict
    # In French, with the words of the call.
    evidence: str
    # The position of the step that holds the evidence.
    position: int | None = None


def quote(words: str) -> str:
    """The words in French quotation marks, shortened if they are long."""
    words = " ".join(words.split())
    return f"«\u00a0{words if len(words) <= _LONGEST_QUOTE else words[:_LONGEST_QUOTE] + '…'}\u00a0»"


def cite(fact: KnownFact) -> str:
    """A fact's label, with the words or the answer that it came from."""
    if fact.source == "answer":
        return f"{fact.label} (réponse notée)"
    return f"{fact.label} ({quote(fact.evidence)})" if fact.evidence not in fact.label else fact.label


def name_departure(shown: Assessment, *, proposed: bool = False) -> str:
    """A departure's code and engines. With `proposed`, those that the doctrine had proposed."""
    departure = (shown.proposed_departure if proposed else None) or shown.departure
    if departure is None:
        return "aucun engin"
    engines = ", ".join(
        f"{engine.count} {engine.code}" if engine.count > 1 else engine.code for engine in departure.engines
    )
    return f"{departure.code} ({engines})"
