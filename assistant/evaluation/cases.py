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
    """Every code that could be defended, best first. No nature means that the call names no incident."""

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
    id: str
    lines: list[Utterance]
    labels: ExpectedResult
    turn_labels: LabelledCall | None = None

    @property
    def text(self) -> str:
        return " / ".join(line.text for line in self.lines)


@dataclass(frozen=True)
class Outcome:
    case: LabelledCase
    assessment: Assessment
    # For a dialogue: the caller's words until the final nature first showed, and how often one nature replaced another.
    words_to_nature: int | None = None
    flips: int | None = None
    # Whether a vital sign was up at the turn that first shows it.
    vital_in_time: bool | None = None

    @property
    def natures(self) -> list[str]:
        first = self.assessment.nature
        return [nature.code for nature in (first, *self.assessment.alternatives)] if first else []

    @property
    def nature_right(self) -> bool:
        return self.right_within(1)

    def right_within(self, rank: int) -> bool:
        wanted = self.case.labels.natures
        return not set(self.natures[:rank]).isdisjoint(wanted) if wanted else not self.natures


def advises_compressions(assessment: Assessment) -> bool:
    return any(notice.id.startswith("chest_compressions") for notice in assessment.instructions)


def departure_code(assessment: Assessment) -> str:
    return assessment.departure.code if assessment.departure else NO_DEPARTURE


def run_case(assessor: Assessor, case: LabelledCase) -> Outcome:
    if len(case.lines) < 2:
        return Outcome(case, assessor.assess(case.lines))
    first_shown: dict[str, int] = {}
    shown: list[str] = []
    words, in_time = 0, None
    for count, line in enumerate(case.lines, 1):
        words += len(line.text.split()) if line.speaker == "caller" else 0
        assessment = assessor.assess(case.lines[:count])
        if case.labels.vital and count - 1 == case.labels.known_at:
            in_time = assessment.vital
        if assessment.nature and shown[-1:] != [assessment.nature.code]:
            shown.append(assessment.nature.code)
            first_shown.setdefault(assessment.nature.code, words)
    return Outcome(case, assessment, first_shown[shown[-1]] if shown else None, max(len(shown) - 1, 0), in_time)
