"""A labelled call, and what the assistant made of it."""

from dataclasses import dataclass
from typing import Literal

from pydantic import BaseModel, ConfigDict

from assistant.dialogue.assessment import Assessment
from assistant.dialogue.assessor import Assessor
from assistant.dialogue.events import Utterance
from assistant.doctrine.model import NO_DEPARTURE
from assistant.understanding.training.labelled import LabelledCall


class ExpectedResult(BaseModel):
    """A call's labels. Each list holds every defensible code, best first; no nature means no incident."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    natures: list[str]
    departures: list[str] = []
    vital: bool | None = None
    attack: Literal["yes", "no", "either"] = "either"
    # Whether the witness should be doing compressions at the end.
    cpr: bool | None = None
    # The turn, from 0, that first shows the vital sign.
    known_at: int | None = None
    style: str | None = None


@dataclass(frozen=True)
class LabelledCase:
    """A call to evaluate on: its lines and its expected result."""

    id: str
    lines: list[Utterance]
    labels: ExpectedResult
    turn_labels: LabelledCall | None = None

    @property
    def text(self) -> str:
        return " / ".join(line.text for line in self.lines)


@dataclass(frozen=True)
class Outcome:
    """What the assistant made of a case."""

    case: LabelledCase
    assessment: Assessment
    # For a dialogue: the caller's words until the final nature first showed, and how often one nature replaced another.
    words_to_nature: int | None = None
    flips: int | None = None
    # Whether the call was marked vital at the turn that first shows the sign.
    vital_in_time: bool | None = None

    @property
    def natures(self) -> list[str]:
        """The codes of the proposed nature and of its alternatives, best first."""
        first = self.assessment.nature
        return [nature.code for nature in (first, *self.assessment.alternatives)] if first else []

    @property
    def nature_right(self) -> bool:
        return self.right_within(1)

    def right_within(self, rank: int) -> bool:
        """Whether an expected nature is among the first `rank` proposed, or none is proposed when none is expected."""
        wanted = self.case.labels.natures
        return not set(self.natures[:rank]).isdisjoint(wanted) if wanted else not self.natures


def advises_compressions(assessment: Assessment) -> bool:
    return any(notice.id.startswith("chest_compressions") for notice in assessment.instructions)


def departure_code(assessment: Assessment) -> str:
    """The proposed departure's code, or NO_DEPARTURE."""
    return assessment.departure.code if assessment.departure else NO_DEPARTURE


def run_case(assessor: Assessor, case: LabelledCase) -> Outcome:
    """Assesses a case, line by line if it is a dialogue."""
    if len(case.lines) < 2:
        return Outcome(case, assessor.assess(case.lines))
    words_when_first_shown: dict[str, int] = {}
    natures_shown: list[str] = []
    words, in_time = 0, None
    for count, line in enumerate(case.lines, 1):
        words += len(line.text.split()) if line.speaker == "caller" else 0
        assessment = assessor.assess(case.lines[:count])
        if case.labels.vital and count - 1 == case.labels.known_at:
            in_time = assessment.vital
        if assessment.nature and natures_shown[-1:] != [assessment.nature.code]:
            natures_shown.append(assessment.nature.code)
            words_when_first_shown.setdefault(assessment.nature.code, words)
    words_to_nature = words_when_first_shown[natures_shown[-1]] if natures_shown else None
    flips = max(len(natures_shown) - 1, 0)
    return Outcome(case, assessment, words_to_nature, flips, in_time)
