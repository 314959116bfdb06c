"""The content of a report, boxes A to K. Any field may be empty: a report is saved long before it is complete."""

import datetime as dt
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from assistant.belgian_report.circular import TableName, load_belgium

MOST_ROWS = 40
LONGEST_LINE = 300
LONGEST_TEXT = 20_000


def _in_table(name: TableName) -> AfterValidator:
    """A validator that accepts only the codes of this table, and suggests close ones otherwise."""

    def known(code: str) -> str:
        table = load_belgium().tables[name]
        if code in table.choices:
            return code
        close = " ; ".join(map(table.describe, table.search(code, limit=3)))
        raise ValueError(f"« {code[:60]} » n'est pas un code du tableau" + (f". Peut-être : {close}" if close else ""))

    return AfterValidator(known)


def _storable(text: str) -> str:
    """Replaces NUL characters, which PostgreSQL cannot store, and a browser's CR LF line endings."""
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
    """An incident code of table 1, and how many such incidents there were."""

    code: Annotated[str, _in_table("incidents")]
    count: Count = Field(default=1, ge=1)


class Building(_Part):
    """A building code of table 2, and how many such buildings were involved."""

    code: Annotated[str, _in_table("buildings")]
    count: Count = Field(default=1, ge=1)


class Vehicle(_Part):
    """A vehicle that was sent, with its code of table 4."""

    code: Annotated[str, _in_table("vehicles")]
    zone_code: ShortText = ""
    station: ShortText = ""


class Moment(_Part):
    """A time of day, with an optional date."""

    time: Clock | None = None
    day: Day | None = Field(default=None, description="Only where it cannot be worked out from the time before.")


class Times(_Part):
    """The time of each stage of the intervention (box F)."""

    alert: Moment = Moment()
    departure: Moment = Moment()
    arrival: Moment = Moment()
    under_control: Moment = Moment()
    available: Moment = Moment()


class Ranks(_Part):
    """A number of staff for each rank."""

    officers: Count = 0
    ncos: Count = 0
    firefighters: Count = 0


class Staff(_Part):
    """The staff who took part (box G)."""

    professionals: Ranks = Ranks()
    volunteers: Ranks = Ranks()


class People(_Part):
    """A number of civilians for each age group, and of crew members."""

    under_15: Count = 0
    from_15_to_60: Count = 0
    over_60: Count = 0
    crew: Count = 0


class Victims(_Part):
    """The victims, by outcome (box H)."""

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
    """A Belgian intervention report. domain/belgium/form.yml says which box holds each field."""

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
        """Whether a special report is due, as after a fatal fire. Incidents found take priority over those reported."""
        is_fire = any(load_belgium().is_fire(incident.code) for incident in self.found or self.reported)
        return self.competent and is_fire and (self.died_later or self.victims.dead != People())
