"""Boxes A to K. Any field may be empty: a report is saved long before it is complete."""

import datetime as dt
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from assistant.belgian_report.circular import TableName, load_belgium

MOST_ROWS = 40
LONGEST_LINE = 300
LONGEST_TEXT = 20_000


def _in_table(name: TableName) -> AfterValidator:
    def known(code: str) -> str:
        table = load_belgium().tables[name]
        if code in table.choices:
            return code
        close = " ; ".join(map(table.describe, table.search(code, limit=3)))
        raise ValueError(f"« {code[:60]} » n'est pas un code du tableau" + (f". Peut-être : {close}" if close else ""))

    return AfterValidator(known)


def _storable(text: str) -> str:
    """PostgreSQL stores no NUL character, and a browser ends its lines with CR LF."""
    return text.replace("\0", " ").replace("\r\n", "\n")


def _to_the_minute(time: dt.time) -> dt.time:
    return dt.time(time.hour, time.minute)


ShortText = Annotated[str, Field(max_length=LONGEST_LINE), AfterValidator(_storable)]
Paragraphs = Annotated[str, Field(max_length=LONGEST_TEXT), AfterValidator(_storable)]
Count = Annotated[int, Field(ge=0, le=9999)]
Day = Annotated[dt.date, Field(ge=dt.date(1970, 1, 2), le=dt.date(2999, 1, 1))]
Clock = Annotated[dt.time, AfterValidator(_to_the_minute)]
Rating = Literal["good", "sufficient", "insufficient"]


class _Part(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Incident(_Part):
    code: Annotated[str, _in_table("incidents")]
    count: Count = Field(default=1, ge=1)


class Building(_Part):
    code: Annotated[str, _in_table("buildings")]
    count: Count = Field(default=1, ge=1)


class Vehicle(_Part):
    code: Annotated[str, _in_table("vehicles")]
    zone_code: ShortText = ""
    station: ShortText = ""


class Moment(_Part):
    time: Clock | None = None
    day: Day | None = Field(default=None, description="Only where it cannot be worked out from the time before.")


class Times(_Part):
    alert: Moment = Moment()
    departure: Moment = Moment()
    arrival: Moment = Moment()
    under_control: Moment = Moment()
    available: Moment = Moment()


class Ranks(_Part):
    officers: Count = 0
    ncos: Count = 0
    firefighters: Count = 0


class Staff(_Part):
    professionals: Ranks = Ranks()
    volunteers: Ranks = Ranks()


class People(_Part):
    under_15: Count = 0
    from_15_to_60: Count = 0
    over_60: Count = 0
    crew: Count = 0


class Victims(_Part):
    treated: People = People()
    hospitalised: People = People()
    dead: People = People()


class Analysis(_Part):
    """The ten questions of box J, in order."""

    competent: bool | None = None
    first_vehicle_left: Clock | None = None
    last_vehicle_left: Clock | None = None
    call_was_accurate: bool | None = None
    radio_contact: bool | None = None
    clear_briefing: bool | None = None
    first_corps_sufficient: bool | None = None
    second_corps_sufficient: bool | None = None
    between_leaders: Rating | None = None
    between_crews: Rating | None = None


class Report(_Part):
    """domain/belgium/form.yml says which box holds each field."""

    zone: ShortText = ""
    call_number: ShortText = ""
    date: Day | None = None

    street: ShortText = ""
    postcode: ShortText = ""
    municipality: ShortText = ""
    other_addresses: Paragraphs = ""

    alerted: Literal["emergency_number", "direct"] | None = None
    witness: ShortText = ""
    witness_phone: ShortText = ""

    reported: list[Incident] = Field(default=[], max_length=MOST_ROWS)
    found: list[Incident] = Field(default=[], max_length=MOST_ROWS)
    no_main_incident: bool = False
    buildings: list[Building] = Field(default=[], max_length=MOST_ROWS)
    actions: list[Annotated[str, _in_table("actions")]] = Field(default=[], max_length=MOST_ROWS)
    reinforcement: Literal["none", "received", "given"] = "none"
    reinforcement_zones: ShortText = ""

    times: Times = Times()

    staff: Staff = Staff()
    vehicles: list[Vehicle] = Field(default=[], max_length=MOST_ROWS)
    teams: list[Annotated[str, _in_table("teams")]] = Field(default=[], max_length=MOST_ROWS)
    other_team: ShortText = ""

    victims: Victims = Victims()
    died_later: bool = False
    rescued: Count = 0

    analysis: Analysis = Analysis()

    summary: Paragraphs = ""
    signed_at: ShortText = ""
    signed_on: Day | None = None
    leader: ShortText = ""

    @property
    def competent(self) -> bool:
        """Whether this is the territorially competent zone, the only one to fill in boxes H and I."""
        return self.reinforcement != "given" and self.analysis.competent is not False

    @property
    def needs_special_report(self) -> bool:
        """A fire that killed. What was found on site outranks what was reported."""
        is_fire = any(load_belgium().is_fire(incident.code) for incident in self.found or self.reported)
        return self.competent and is_fire and (self.died_later or self.victims.dead != People())
