"""The entries on groups and multipliers, worded from the doctrine that the dialogue applies."""

from collections.abc import Iterator

from assistant.doctrine import Doctrine
from assistant.doctrine.entries import Multiplier
from assistant.novi_plan.entry import PlanEntry, Section

_CHAPTER = "Groupes et estimation"
_SOURCE = "Groupes d'intervention préformatés"


def group_entries(doctrine: Doctrine) -> Iterator[PlanEntry]:
    groups = doctrine.groups
    yield PlanEntry(
        id="groups",
        kind="topic",
        chapter=_CHAPTER,
        title="Les groupes d'intervention",
        names=("groupes", "groupes préformatés"),
        source=_SOURCE,
        sections=tuple(Section(f"{group.label} ({code})", (group.capacity,)) for code, group in groups.items()),
        answers=frozenset({"definition", "missions", "makeup"}),
    )
    for code, group in groups.items():
        yield PlanEntry(
            id=f"group_{code.lower()}",
            kind="topic",
            chapter=_CHAPTER,
            title=f"{group.label} ({code})",
            names=(code, group.label, *(f"{code} {what}" for what in ("groupe", "UA", "UR", "victimes", "VSAV"))),
            source=_SOURCE,
            sections=(
                Section("Composition", (", ".join(map(str, group.engines)),)),
                Section("Capacité", (group.capacity,)),
            ),
            answers=frozenset({"definition", "missions", "makeup", "means"}),
            to_confirm=group.to_confirm,
        )
    multipliers = doctrine.mass_casualty.multipliers.values()
    situations = [word for case in multipliers for word in case.label.split(" ou ")]
    names = (
        "coefficient",
        "multiplicateur",
        "facteur multiplicatif",
        "multiplier le nombre de victimes",
        "estimation du nombre de victimes",
    )
    yield PlanEntry(
        id="multipliers",
        kind="topic",
        chapter=_CHAPTER,
        title="Le coefficient multiplicateur",
        names=(*names, *(f"{name} {word}" for name in names for word in situations)),
        source="Rôles du premier infirmier et du premier médecin",
        sections=(Section("Multiplier le nombre de victimes vues à l'arrivée", tuple(map(_factor, multipliers))),),
        answers=frozenset({"definition", "missions"}),
    )


def _factor(case: Multiplier) -> str:
    return f"{case.label.capitalize()} : par {case.low}" + (f" à {case.high}" if case.high != case.low else "")
