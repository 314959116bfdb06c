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
    """A line of a card, with an optional detail shown under it."""

    text: str
    detail: str = ""
    # The code whose card this line links to.
    code: str | None = None


@dataclass(frozen=True)
class Card:
    """What the doctrine says of one nature, departure, engine or group, in titled sections."""

    kind: str
    code: str
    label: str
    sections: dict[str, list[CardLine]]


def card_of(doctrine: Doctrine, written: str) -> Card:
    """The card of a code or of an engine's alias, ignoring case and punctuation. Raises DoctrineError if unknown."""
    aliases = {alias: code for code, engine in doctrine.engines.items() for alias in engine.aliases}
    codes = (*doctrine.natures, *doctrine.departures, *doctrine.groups, *doctrine.engines)
    known = {_normalised(name): code for name, code in (aliases | {code: code for code in codes}).items()}
    if not (code := known.get(_normalised(written))):
        near = ", ".join(f"{hit.code} ({hit.label})" for hit in doctrine.search(written, 3))
        raise DoctrineError(f"Le code « {written[:40]} » n’existe pas." + (f" Voyez : {near}." if near else ""))
    if code in doctrine.natures:
        card = _nature_card(doctrine, code)
    elif code in doctrine.departures:
        card = _departure_card(doctrine, code)
    else:
        card = _engine_card(doctrine, code)
    return Card(card.kind, code, card.label, {title: lines for title, lines in card.sections.items() if lines})


def _normalised(code: str) -> str:
    return fold(code).replace(" ", "")


def _nature_card(doctrine: Doctrine, code: str) -> Card:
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
                    f"{rule.label} → {say_outcome(rule, doctrine)}",
                    _say_remaining_condition(code, rule, doctrine),
                    rule.departure,
                )
                for rule in _rules_for(doctrine, code)
            ],
        },
    )


def _rules_for(doctrine: Doctrine, nature: str) -> Iterator[Rule]:
    """The rules that can apply to a nature, down to the first that takes all its calls."""
    for rule in doctrine.rules.rules.values():
        if rule.when.allows_nature(nature):
            yield rule
            if any(all(test.fact == "nature" and test.accepts(nature) for test in way) for way in rule.when.ways()):
                return


def _say_remaining_condition(nature: str, rule: Rule, doctrine: Doctrine) -> str:
    """A rule's condition in French, without its tests on the nature."""
    ways = [way for way in rule.when.ways() if all(test.accepts(nature) for test in way if test.fact == "nature")]
    remaining = [Condition(tuple(test for test in way if test.fact != "nature")) for way in ways]
    if not all(each.tests for each in remaining):
        return "Dans tous les autres cas"
    return f"Si {say_condition(Condition(any_of=tuple(remaining)) if remaining[1:] else remaining[0], doctrine)}"


def _departure_card(doctrine: Doctrine, code: str) -> Card:
    departure = doctrine.departures[code]
    reinforcements = [each for each in doctrine.reinforcements.values() if code.startswith(each.departures)]
    rules = [rule for rule in doctrine.rules.rules.values() if rule.departure == code]
    to_confirm = [CardLine(part.to_confirm) for part in (departure, *departure.remarks) if part.to_confirm]
    return Card(
        "Départ",
        code,
        departure.label,
        {
            "Engins": _engine_lines(doctrine, departure.engines),
            "Remarques": [
                CardLine(remark.text, f"Appliquée si {say_condition(remark.when, doctrine)}" if remark.when else "")
                for remark in departure.remarks
            ],
            "Ajouté s’il manque": [
                CardLine(each.text, f"Si {say_condition(each.when, doctrine)}") for each in reinforcements
            ],
            "Proposé pour": [CardLine(rule.label, _say_rule_condition(rule, doctrine)) for rule in rules]
            or [CardLine("Aucune règle : l’opérateur le choisit à la main.")],
            "À confirmer": to_confirm,
            "Imprimé dans la source": [CardLine(departure.printed)] if departure.printed else [],
        },
    )


def _engine_card(doctrine: Doctrine, code: str) -> Card:
    departures = [
        CardLine(f"{each} {departure.label}", say_engines(departure.engines), each)
        for each, departure in doctrine.departures.items()
        if any(code in (required.code, *required.alternatives) for required in departure.engines)
    ]
    entry = doctrine.groups.get(code) or doctrine.engines[code]
    common = {"À confirmer": [CardLine(entry.to_confirm)] if entry.to_confirm else [], "Part sur": departures}
    if group := doctrine.groups.get(code):
        parts = {"Engins": _engine_lines(doctrine, group.engines), "Capacité": [CardLine(group.capacity)]}
        return Card("Groupe", code, group.label, parts | common)
    engine = doctrine.engines[code]
    parts = {
        "Autres noms": list(map(CardLine, engine.aliases)),
        "Remarque": [CardLine(engine.note)] if engine.note else [],
    }
    return Card("Engin", code, engine.label or "Aucune source ne développe ce sigle", parts | common)


def _engine_lines(doctrine: Doctrine, engines: tuple[EngineRequirement, ...]) -> list[CardLine]:
    return [CardLine(str(engine), doctrine.engine_label(engine.code) or "", engine.code) for engine in engines]


def _say_rule_condition(rule: Rule, doctrine: Doctrine) -> str:
    return f"Si {say_condition(rule.when, doctrine)}"
