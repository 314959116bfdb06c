"""The entries that are computed from the doctrine or from other entries: groups, multipliers, dress and lexicon."""

from collections.abc import Iterable, Iterator

from assistant.doctrine import Doctrine
from assistant.doctrine.entries import Multiplier
from assistant.novi_plan.file_schemas import Dress, RolesFile
from assistant.novi_plan.model import PlanEntry, Section

_GROUPS_CHAPTER = "Groupes et estimation"
_GROUPS_SOURCE = "Groupes d'intervention préformatés"
_DRESS_CHAPTER = "Tenues"
_DRESS_SOURCE = "Fiches de rôle"


def group_entries(doctrine: Doctrine) -> Iterator[PlanEntry]:
    """The entries on intervention groups and casualty multipliers, from the doctrine that the dialogue applies."""
    groups = doctrine.groups
    yield PlanEntry(
        id="groups",
        kind="topic",
        chapter=_GROUPS_CHAPTER,
        title="Les groupes d'intervention",
        names=("groupes", "groupes préformatés"),
        source=_GROUPS_SOURCE,
        sections=tuple(Section(f"{group.label} ({code})", (group.capacity,)) for code, group in groups.items()),
        answers=frozenset({"definition", "missions", "makeup"}),
    )
    for code, group in groups.items():
        yield PlanEntry(
            id=f"group_{code.lower()}",
            kind="topic",
            chapter=_GROUPS_CHAPTER,
            title=f"{group.label} ({code})",
            names=(code, group.label, *(f"{code} {what}" for what in ("groupe", "UA", "UR", "victimes", "VSAV"))),
            source=_GROUPS_SOURCE,
            sections=(
                Section("Composition", (", ".join(map(str, group.engines)),)),
                Section("Capacité", (group.capacity,)),
            ),
            answers=frozenset({"definition", "missions", "makeup", "means"}),
            to_confirm=group.to_confirm,
        )
    multipliers = doctrine.mass_casualty.multipliers.values()
    situations = [word for multiplier in multipliers for word in multiplier.label.split(" ou ")]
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
        chapter=_GROUPS_CHAPTER,
        title="Le coefficient multiplicateur",
        names=(*names, *(f"{name} {word}" for name in names for word in situations)),
        source="Rôles du premier infirmier et du premier médecin",
        sections=(
            Section("Multiplier le nombre de victimes vues à l'arrivée", tuple(map(_describe_multiplier, multipliers))),
        ),
        answers=frozenset({"definition", "missions"}),
    )


def _describe_multiplier(multiplier: Multiplier) -> str:
    return f"{multiplier.label.capitalize()} : par {multiplier.low}" + (
        f" à {multiplier.high}" if multiplier.high != multiplier.low else ""
    )


def dress_entries(files: Iterable[RolesFile]) -> Iterator[PlanEntry]:
    """The entries on who wears what: an overview, then one for each garment."""
    wearers: dict[str, list[str]] = {}
    colours: dict[str, str | None] = {}
    for file in files:
        for role in file.roles.values():
            if isinstance(role.wears, Dress):
                wearers.setdefault(role.wears.garment, []).append(role.title)
                colours[role.wears.garment] = role.wears.colour
    yield PlanEntry(
        id="dress",
        kind="topic",
        chapter=_DRESS_CHAPTER,
        title="Les couleurs des chasubles",
        names=("chasubles", "couleurs", "tenues"),
        source=_DRESS_SOURCE,
        sections=tuple(Section(garment.capitalize(), (" ; ".join(titles),)) for garment, titles in wearers.items()),
        answers=frozenset({"definition", "wears", "who"}),
    )
    for number, (garment, titles) in enumerate(wearers.items(), 1):
        colour = colours[garment]
        yield PlanEntry(
            id=f"dress_{number}",
            kind="topic",
            chapter=_DRESS_CHAPTER,
            title=garment.capitalize(),
            names=(f"porte {colour}", f"couleur {colour}") if colour else ("gilet",),
            source=_DRESS_SOURCE,
            sections=(Section("Qui", tuple(titles)),),
            answers=frozenset({"definition", "wears", "who"}),
            colour=colour,
        )


def lexicon_entry(abbreviations: dict[str, str], source: str) -> PlanEntry:
    """The entry that lists every abbreviation."""
    return PlanEntry(
        id="lexicon",
        kind="topic",
        chapter="Lexique",
        title="Le lexique",
        names=("glossaire", "sigles", "abréviations"),
        source=source,
        sections=(
            Section("Sigles", tuple(f"{short} : {meaning}" for short, meaning in sorted(abbreviations.items()))),
        ),
    )
