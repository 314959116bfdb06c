"""Each protocol as a card to print and sign."""

from dataclasses import dataclass

from assistant.doctrine import Doctrine
from assistant.doctrine.protocols import Kind, PlacedStep, Protocol

KIND_TITLES: dict[Kind, str] = {
    "safety": "Sécurité du témoin",
    "first_aid": "Premiers secours",
    "support": "Accompagnement",
}


@dataclass(frozen=True)
class ProtocolCard:
    """A protocol with all that its printed card shows."""

    number: int
    name: str
    protocol: Protocol
    steps: list[PlacedStep]
    # What it sets aside and the questions that it asks, in French.
    sets_aside: list[str]
    asks: list[str]
    # The names of the sources that its steps cite, in order.
    sources: list[str]


def protocol_cards(doctrine: Doctrine) -> list[ProtocolCard]:
    """One card for each protocol, numbered in the doctrine's order."""
    titles = {name: f"« {gesture.label} »" for name, gesture in doctrine.gestures.items()}
    titles |= {kind: f"les fiches suivantes de type « {title} »" for kind, title in KIND_TITLES.items()}
    titles |= {name: f"{number}. {each.label}" for number, (name, each) in enumerate(doctrine.protocols.items(), 1)}
    cards = []
    for number, (name, protocol) in enumerate(doctrine.protocols.items(), 1):
        steps = [step for step in doctrine.steps.values() if step.protocol == name]
        sets_aside = [titles[each] for each in protocol.sets_aside if each in titles]
        asks = [doctrine.questions[question].text for question in protocol.asks]
        sources = list(dict.fromkeys(step.source for step in steps if step.source))
        cards.append(ProtocolCard(number, name, protocol, steps, sets_aside, asks, sources))
    return cards
