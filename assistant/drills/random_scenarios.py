"""Scenarios drawn at random: a caller's phrase, then random answers to the questions that the doctrine would ask."""

import re
from collections import defaultdict
from functools import cache
from random import Random

from assistant.dialogue import Assessor
from assistant.dialogue.assessment import OpenQuestion
from assistant.dialogue.events import Answer, Correction, Utterance
from assistant.doctrine import load_doctrine
from assistant.doctrine.conditions import Value
from assistant.doctrine.model import NO_DEPARTURE
from assistant.drills.answer_key import as_events
from assistant.drills.phrasebook import phrasebook
from assistant.drills.scenario import Detail, Scenario
from assistant.errors import CtaError
from assistant.text import fold
from assistant.understanding.training.phrases import Phrase, read_phrases, shipped_files

DRAWN_TITLE = "Tirage n°"

_ATTEMPTS = 60
_MOST_QUESTIONS = 7
# How often a question on a danger gets the worrying answer.
_WORRYING_ANSWER_RATE = 0.3
_NUMBER_RANGES = {"age": (18, 95), "floor": (1, 8), "victims": (2, 14)}
_SIGNS_OF_LIFE = ("conscious", "breathing", "normal_breathing")
_FIRST_PERSON = re.compile(r"\b(?:j|je|me|m|on|nous)\b")
_STREETS = ("rue des Lilas", "avenue de la Gare", "route de Lyon", "rue du Moulin", "chemin des Prés")
_MOTORWAY = "sur l’A71, vers Paris, après Gannat"
_TOWNS = ("Moulins", "Vichy", "Montluçon", "Gannat", "Commentry", "Lapalisse")


def draw_scenario(assessor: Assessor, seed: int) -> Scenario:
    """A random scenario. A seed gives the same one for as long as the doctrine and the model stay the same."""
    rng = Random(seed)
    for _ in range(_ATTEMPTS):
        phrase = rng.choice(rng.choice(_openings()))
        told = _facts_told(phrase, assessor)
        ask = {} if told is None else _answer_questions(phrase, told, assessor, rng)
        # Every opening needs an engine, so answers that lead to no departure would contradict it.
        if told is not None and len(ask) > 1 and assessor.assess(as_events(phrase.nature, told | ask)).departure:
            return Scenario(
                title=f"{DRAWN_TITLE} {seed}",
                kind="drawn",
                opening=phrase.text,
                nature=phrase.nature,
                told={name: Detail(value=value) for name, value in told.items()},
                ask={name: Detail(value=value) for name, value in ask.items()},
            )
    raise CtaError("Aucun scénario n’a pu être tiré de cette doctrine : choisissez-en un dans « exercices ».")


@cache
def _openings() -> list[list[Phrase]]:
    """The spoken phrases that can open a scenario, grouped by departure so that rare ones are drawn as often."""
    by_departure = defaultdict(list)
    for phrase in read_phrases(shipped_files(), load_doctrine()):
        if phrase.style == "speech" and phrase.attack == "no" and phrase.departure not in (None, NO_DEPARTURE):
            by_departure[phrase.departure].append(phrase)
    return list(by_departure.values())


def _facts_told(phrase: Phrase, assessor: Assessor) -> dict[str, Value] | None:
    """The facts in a phrase. None if they do not lead to its labelled departure: the answer would be doubtful."""
    if phrase.nature not in assessor.doctrine.natures:
        return None
    understood = assessor.assess([Utterance(text=phrase.text), Correction(nature=phrase.nature)])
    told = {name: fact.value for name, fact in understood.facts.items() if name != "address"}
    assessment = assessor.assess(as_events(phrase.nature, told))
    return (
        told
        if assessment.departure and assessment.departure.code == phrase.departure and assessment.attack == "none"
        else None
    )


def _answer_questions(phrase: Phrase, told: dict[str, Value], assessor: Assessor, rng: Random) -> dict[str, Value]:
    """The facts that the trainee must ask for: an address, and random answers to the doctrine's questions."""
    address = f"{rng.randint(1, 90)} {rng.choice(_STREETS)}, à {rng.choice(_TOWNS)}"
    hidden: dict[str, Value] = {"address": _MOTORWAY if told.get("place") == "motorway" else address}
    events = as_events(phrase.nature, told | hidden)
    for _ in range(_MOST_QUESTIONS):
        if (question := assessor.assess(events).question) is None:
            break
        fact = assessor.doctrine.fact_asked_by(question.id)
        value = _random_answer(question, fact, rng) if _can_be_random(fact, phrase) else None
        events.append(Answer(question=question.id, value=value))
        if value is not None:
            hidden[fact] = value
    return hidden


def _can_be_random(fact: str, phrase: Phrase) -> bool:
    """Whether any value of the fact fits the phrase. Whoever says « j'ai mal » must be conscious."""
    if fact in _SIGNS_OF_LIFE and (phrase.signs or _FIRST_PERSON.search(fold(phrase.text))):
        return False
    return fact in phrasebook().subjects and fact != "place"


def _random_answer(question: OpenQuestion, fact: str, rng: Random) -> Value | None:
    if question.kind == "yes_no":
        worrying = fact not in _SIGNS_OF_LIFE
        return worrying if rng.random() < _WORRYING_ANSWER_RATE else not worrying
    if question.kind == "choice":
        return rng.choice([choice.value for choice in question.choices if choice.value is not None])
    return rng.randint(*_NUMBER_RANGES[fact]) if fact in _NUMBER_RANGES else None
