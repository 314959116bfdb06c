"""From the nature of a French call to a Belgian incident code."""

from collections.abc import Collection, Iterator
from typing import Literal

from pydantic import BaseModel, ConfigDict

from assistant.doctrine.conditions import lineage

NONE = "none"

Condition = Literal[
    "trapped",
    "dangerous_goods",
    "cardiac_arrest",
    "chest_pain",
    "carbon_monoxide",
    "about_to_jump",
    "above_second_floor",
    "home",
    "work",
    "street",
    "motorway",
    "public_building",
    "ambulance",
    "police_only",
    "otherwise",
]
Cases = dict[Condition, str]


class NatureMapping(BaseModel):
    """The content of natures.yml: the Belgian codes for French natures and kinds of building."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    to_confirm: str
    ambulances: list[str]
    attack: str
    buildings: dict[str, str]
    shared: dict[str, Cases]
    incidents: dict[str, str | Cases]

    def cases(self, nature: str) -> Cases:
        """The incident codes of a nature, or else of its nearest parent, by condition. Empty if the file has none."""
        for code in reversed(lineage(nature)):
            if entry := self.incidents.get(code):
                return self.shared.get(entry, {"otherwise": entry}) if isinstance(entry, str) else entry
        return {}

    def incident(self, nature: str, conditions: Collection[str]) -> str | None:
        """The code of the first case whose condition holds, else the `otherwise` code. None if that is `none`."""
        cases = self.cases(nature)
        code = next((code for name, code in cases.items() if name in conditions), cases.get("otherwise", NONE))
        return None if code == NONE else code

    def faults(self, natures: Collection[str], incidents: Collection[str], buildings: Collection[str]) -> Iterator[str]:
        """A message for each unknown nature or code, and for each nature that has no default code."""
        for nature in self.incidents:
            if nature not in natures:
                yield f"incidents.{nature} : nature inconnue"
                continue
            for code in self.cases(nature).values():
                if code != NONE and code not in incidents:
                    yield f"incidents.{nature} : « {code} » n’est pas un code de dernier niveau du tableau 1"
        for nature in natures:
            if "otherwise" not in self.cases(nature):
                yield f"incidents.{nature} : il faut un code, `otherwise` ou `none`"
        if self.attack not in incidents:
            yield f"attack : « {self.attack} » n’est pas un code de dernier niveau du tableau 1"
        for name, code in self.buildings.items():
            if code not in buildings:
                yield f"buildings.{name} : « {code} » n’est pas un code de dernier niveau du tableau 2"
