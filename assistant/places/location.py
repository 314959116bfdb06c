"""Where a call is, as the assessment gives it. Its JSON form is part of the public contract."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field


class Position(BaseModel):
    """A place, as the address base spells it."""

    model_config = ConfigDict(frozen=True)

    citycode: str | None = Field(default=None, description="The commune's INSEE code, as the address base has it.")
    city: str | None = None
    postcode: str | None = None
    street: str | None = Field(default=None, description="The street or the lieu-dit.")
    number: str | None = Field(default=None, description='As the caller gave it, with its suffix: "43 bis".')
    name: str | None = Field(default=None, description="That of a place in the service's own list.")
    crossing: str | None = Field(default=None, description="The other street, at a crossroads.")
    road: str | None = Field(default=None, description='"A71", "N145" or "D940".')
    kilometre: float | None = None
    lat: float | None = None
    lon: float | None = None
    precision: Literal["point", "street"] | None = Field(
        default=None, description='What `lat` and `lon` are of. "street" with a `number`: the base lacks that number.'
    )
    label: str = Field(default="", description="All of it on one line.")


class Location(Position):
    status: Literal["found", "ambiguous", "unknown", "none"] = Field(
        default="none",
        description="`unknown`: a place was given and is not in the base, or there is no base. `none`: none was given.",
    )
    candidates: list[Position] = Field(default=[], description="The places that it may be, the likeliest first.")
