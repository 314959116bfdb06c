"""Entries that gather what other entries say: who wears which colour, and the whole lexicon."""

from collections.abc import Iterable, Iterator

from assistant.novi_plan.entry import PlanEntry, Section
from assistant.novi_plan.files import Dress, RolesFile

_CHAPTER = "Tenues"
_SOURCE = "Fiches de rôle"


def dress_entries(files: Iterable[RolesFile]) -> Iterator[PlanEntry]:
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
        chapter=_CHAPTER,
        title="Les couleurs des chasubles",
        names=("chasubles", "couleurs", "tenues"),
        source=_SOURCE,
        sections=tuple(Section(garment.capitalize(), (" ; ".join(titles),)) for garment, titles in wearers.items()),
        answers=frozenset({"definition", "wears", "who"}),
    )
    for number, (garment, titles) in enumerate(wearers.items(), 1):
        colour = colours[garment]
        yield PlanEntry(
            id=f"dress_{number}",
            kind="topic",
            chapter=_CHAPTER,
            title=garment.capitalize(),
            names=(f"porte {colour}", f"couleur {colour}") if colour else ("gilet",),
            source=_SOURCE,
            sections=(Section("Qui", tuple(titles)),),
            answers=frozenset({"definition", "wears", "who"}),
            colour=colour,
        )


def lexicon_entry(abbreviations: dict[str, str], source: str) -> PlanEntry:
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
