"""Reads and checks domain/belgium/."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from assistant.belgian_report.circular.code_lists import IncidentsFile, Table, TableName, TablesFile, lineage
from assistant.belgian_report.circular.form import Form
from assistant.belgian_report.circular.mapping import NatureMapping
from assistant.doctrine import DoctrineError, load_doctrine
from assistant.doctrine.typed_yaml import read_as
from assistant.paths import DOMAIN


@dataclass(frozen=True)
class Belgium:
    """The content of domain/belgium/: the code tables, the form, and the mapping from French natures."""

    tables: dict[TableName, Table]
    form: Form
    mapping: NatureMapping
    ambulance_twins: dict[str, str]
    fire_groups: frozenset[str]

    def incident_for(self, nature: str | None, conditions: Collection[str] = (), *, attack: bool = False) -> str | None:
        """The incident code for a nature, given the conditions of natures.yml that hold. None if table 1 has none."""
        code = self.mapping.attack if attack else nature and self.mapping.incident(nature, conditions)
        return self.ambulance_twins.get(code, code) if code and "ambulance" in conditions else code

    def is_fire(self, incident: str) -> bool:
        return not self.fire_groups.isdisjoint(lineage(incident))


@cache
def load_belgium(folder: Path = DOMAIN / "belgium") -> Belgium:
    """Reads the folder once. Raises DoctrineError if its files are invalid or disagree."""
    incidents = read_as(IncidentsFile, folder / "incidents.yml")
    others = read_as(TablesFile, folder / "tables.yml")
    tables: dict[TableName, Table] = {
        "incidents": incidents.table(),
        "buildings": others.buildings,
        "actions": others.actions,
        "vehicles": others.vehicles,
        "teams": others.teams,
    }
    mapping = read_as(NatureMapping, folder / "natures.yml")
    if faults := list(mapping.faults(load_doctrine().natures, tables["incidents"].choices, others.buildings.choices)):
        raise DoctrineError("\n".join(f"natures.yml : {fault}" for fault in faults))
    twins = dict(incidents.twins())
    fire_groups = frozenset([*incidents.fires, *(twins[code] for code in incidents.fires if code in twins)])
    return Belgium(tables, read_as(Form, folder / "form.yml"), mapping, twins, fire_groups)
