"""All that the doctrine says of one code, for the terminal and for the page."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from assistant.doctrine.conditions import Condition, lineage
from assistant.doctrine.describing import say_condition, say_engines, say_outcome
from assistant.doctrine.entries import EngineRequirement, Rule
from assistant.doctrine.model import Doctrine
from assistant.doctrine.yaml_file import DoctrineError
from assistant.text import fold


class CardLine(NamedTuple):
    text: str
    detail: str = ""
    # The code that this line leads to.
    code: str | None = None


@dataclass(frozen=True)
class Card:
    kind: str
    code: str
    label: str
    sections: dict[str, list[CardLine]]


def card_of(doctrine: Doctrine, written: str) -> Card:
    """Case and punctuation do not count, and an engine's old name finds it."""
    aliases = {alias: code for code, engine in doctrine.engines.items() for alias in engine.aliases}
    codes = (*doctrine.natures, *doctrine.departures, *doctrine.groups, *doctrine.engines)
    known = {_bare(name): code for name, code in (aliases | {code: code for code in codes}).items()}
    if not (code := known.get(_bare(written))):
        near = ", ".join(f"{hit.code} ({hit.label})" for hit in doctrine.search(written, 3))
        raise DoctrineError(f"Le code « {written[:40]} » n’existe pas." + (f" Voyez : {near}." if near else ""))
    card = (_nature if code in doctrine.natures else _departure if code in doctrine.departures else _engine)(
        doctrine, code
    )
    return Card(card.kind, code, card.label, {title: lines for title, lines in card.sections.items() if lines})


def _bare(code: str) -> str:
    return fold(code).replace(" ", "")


def _nature(doctrine: Doctrine, code: str) -> Card:
    def lines(codes: list[str]) -> list[CardLine]:
        return [CardLine(f"{each} {doctrine.natures[each].label}", code=each) for each in codes]

    return Card(
        "Nature",
        code,
        " › ".join(doctrine.natures[code].path),
        {
            "Fait partie de": lines(list(lineage(code)[:-1])),
            "Comprend": lines([each for each in doctrine.natures if lineage(each)[-2:-1] == (code,)]),
            "Départ : la première règle vérifiée": [
                CardLine(
                    f"{rule.label} → {say_outcome(rule, doctrine)}", _when_for(code, rule, doctrine), rule.departure
                )
                for rule in _rules_for(doctrine, code)
            ],
        },
    )


def _rules_for(doctrine: Doctrine, nature: str) -> Iterator[Rule]:
    """Down to the first that takes all its calls."""
    for rule in doctrine.rules.rules.values():
        if rule.when.allows_nature(nature):
            yield rule
            if any(all(t.fact == "nature" and t.accepts(nature) for t in way) for way in rule.when.ways()):
                return


def _when_for(nature: str, rule: Rule, doctrine: Doctrine) -> str:
    """What is left of its condition once the nature is known."""
    ways = [way for way in rule.when.ways() if all(test.accepts(nature) for test in way if test.fact == "nature")]
    left = [Condition(tuple(test for test in way if test.fact != "nature")) for way in ways]
    if not all(each.tests for each in left):
        return "Dans tous les autres cas"
    return f"Si {say_condition(Condition(any_of=tuple(left)) if left[1:] else left[0], doctrine)}"


def _departure(doctrine: Doctrine, code: str) -> Card:
    departure = doctrine.departures[code]
    extras = [each for each in doctrine.reinforcements.values() if code.startswith(each.departures)]
    rules = [rule for rule in doctrine.rules.rules.values() if rule.departure == code]
    doubts = [CardLine(part.to_confirm) for part in (departure, *departure.remarks) if part.to_confirm]
    return Card(
        "Départ",
        code,
        departure.label,
        {
            "Engins": _needs(doctrine, departure.engines),
            "Remarques": [
                CardLine(remark.text, f"Appliquée si {say_condition(remark.when, doctrine)}" if remark.when else "")
                for remark in departure.remarks
            ],
            "Ajouté s’il manque": [CardLine(each.text, f"Si {say_condition(each.when, doctrine)}") for each in extras],
            "Proposé pour": [CardLine(rule.label, _when(rule, doctrine)) for rule in rules]
            or [CardLine("Aucune règle : l’opérateur le choisit à la main.")],
            "À confirmer": doubts,
            "Imprimé dans la source": [CardLine(departure.printed)] if departure.printed else [],
        },
    )


def _engine(doctrine: Doctrine, code: str) -> Card:
    users = [
        CardLine(f"{each} {departure.label}", say_engines(departure.engines), each)
        for each, departure in doctrine.departures.items()
        if any(code in (need.code, *need.alternatives) for need in departure.engines)
    ]
    entry = doctrine.groups.get(code) or doctrine.engines[code]
    common = {"À confirmer": [CardLine(entry.to_confirm)] if entry.to_confirm else [], "Part sur": users}
    if group := doctrine.groups.get(code):
        parts = {"Engins": _needs(doctrine, group.engines), "Capacité": [CardLine(group.capacity)]}
        return Card("Groupe", code, group.label, parts | common)
    engine = doctrine.engines[code]
    parts = {
        "Autres noms": list(map(CardLine, engine.aliases)),
        "Remarque": [CardLine(engine.note)] if engine.note else [],
    }
    return Card("Engin", code, engine.label or "Aucune source ne développe ce sigle", parts | common)


def _needs(doctrine: Doctrine, needs: tuple[EngineRequirement, ...]) -> list[CardLine]:
    return [CardLine(str(need), doctrine.engine_label(need.code) or "", need.code) for need in needs]


def _when(rule: Rule, doctrine: Doctrine) -> str:
    return f"Si {say_condition(rule.when, doctrine)}"
