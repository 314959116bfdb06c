"""Scenarios drawn at random: a caller's phrase, then chance answers to the questions that doctrine would ask."""

from collections import defaultdict
from functools import cache
from random import Random

from assistant.dialogue import Assessor
from assistant.dialogue.assessment import OpenQuestion
from assistant.dialogue.events import Answer, Correction, Event, Utterance
from assistant.doctrine import load_doctrine
from assistant.doctrine.conditions import Value
from assistant.doctrine.model import NO_DEPARTURE
from assistant.drills.phrasebook import phrasebook
from assistant.drills.scenario import Detail, Scenario
from assistant.errors import CtaError
from assistant.understanding.training.phrases import Phrase, read_phrases, shipped_files

TITLE = "Tirage n°"

_ATTEMPTS = 60
_MOST_QUESTIONS = 7
# How often a question on a danger gets the worrying answer.
_BAD_LUCK = 0.3
_NUMBERS = {"age": (18, 95), "floor": (1, 8), "victims": (2, 14)}
_STREETS = ("rue des Lilas", "avenue de la Gare", "route de Lyon", "rue du Moulin", "chemin des Prés")
_TOWNS = ("Moulins", "Vichy", "Montluçon", "Gannat", "Commentry", "Lapalisse")


def draw_scenario(assessor: Assessor, seed: int) -> Scenario:
    """A seed gives the same scenario for as long as the doctrine and the model stay the same."""
    chance = Random(seed)
    for _ in range(_ATTEMPTS):
        phrase = chance.choice(chance.choice(_openings()))
        if phrase.nature not in assessor.doctrine.natures:
            continue
        events: list[Event] = [Utterance(text=phrase.text), Correction(nature=phrase.nature)]
        shown = assessor.assess(events)
        # A phrase that the assistant reads otherwise than its label says would teach a doubtful answer.
        if shown.departure and shown.departure.code == phrase.departure and shown.attack == "none":
            told = {name: Detail(value=fact.value) for name, fact in shown.facts.items() if fact.source == "words"}
            ask = _answer_questions(assessor, events, chance)
            return Scenario(
                title=f"{TITLE} {seed}",
                kind="drawn",
                opening=phrase.text,
                nature=phrase.nature,
                told={name: detail for name, detail in told.items() if name not in ask},
                ask=ask,
            )
    raise CtaError("Aucun scénario n’a pu être tiré de cette doctrine : choisissez-en un dans « exercices ».")


@cache
def _openings() -> list[list[Phrase]]:
    """Spoken phrases that leave something to ask, by departure: a rare one is drawn as often as a common one."""
    by_departure = defaultdict(list)
    for phrase in read_phrases(shipped_files(), load_doctrine()):
        if phrase.style == "speech" and phrase.attack == "no" and phrase.departure not in (None, NO_DEPARTURE):
            by_departure[phrase.departure].append(phrase)
    return list(by_departure.values())


def _answer_questions(assessor: Assessor, events: list[Event], chance: Random) -> dict[str, Detail]:
    address = f"{chance.randint(1, 90)} {chance.choice(_STREETS)}, à {chance.choice(_TOWNS)}"
    hidden = {"address": Detail(value=address)}
    events = [*events, Correction(fact="address", value=address)]
    for _ in range(_MOST_QUESTIONS):
        if (question := assessor.assess(events).question) is None:
            break
        fact = assessor.doctrine.fact_asked_by(question.id)
        value = _chance_answer(question, fact, chance) if fact in phrasebook().subjects else None
        events.append(Answer(question=question.id, value=value))
        if value is not None:
            hidden[fact] = Detail(value=value)
    return hidden


def _chance_answer(question: OpenQuestion, fact: str, chance: Random) -> Value | None:
    if question.kind == "yes_no":
        worrying = fact not in ("conscious", "breathing", "normal_breathing")
        return worrying if chance.random() < _BAD_LUCK else not worrying
    if question.kind == "choice":
        return chance.choice([choice.value for choice in question.choices if choice.value is not None])
    return chance.randint(*_NUMBERS[fact]) if fact in _NUMBERS else None
