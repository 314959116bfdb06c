"""Doctrine entries in French, for those who do not read YAML."""

from collections.abc import Iterable
from dataclasses import replace

from assistant.doctrine.conditions import Condition, Known, Test, Value
from assistant.doctrine.entries import EngineRequirement, Rule
from assistant.doctrine.model import COMPUTED_FACTS, Doctrine

KIND_TITLES = {"nature": "Nature", "departure": "Départ", "engine": "Engin"}
FILE_TITLES = {
    "natures": "Natures",
    "precedence": "Préséance des natures",
    "engines": "Engins",
    "groups": "Groupes",
    "departures": "Départs",
    "reinforcements": "Renforts",
    "facts": "Faits",
    "inferences": "Déductions",
    "attack": "Attentat",
    "reflex": "Départ réflexe",
    "rules": "Règles",
    "questions": "Questions",
    "protocols": "Protocoles",
    "gestures": "Gestes",
    "sources": "Sources",
    "instructions": "Consignes",
    "alerts": "Alertes",
    "mass_casualty": "Nombreuses victimes",
    "plan": "Plan ORSEC NOVI",
    "belgium": "Rapport d’intervention belge",
    "drills": "Exercices",
    "checks": "Contrôles de la revue",
    "cisu": "Message CISU",
}


def file_title(file: str) -> str:
    """The French title of a file of domain/, or of the folder that holds it."""
    return FILE_TITLES.get(file.partition("/")[0].removesuffix(".yml"), file)


def say_engines(requirements: Iterable[EngineRequirement]) -> str:
    """Engines as a departure table lists them: "VSAV, 2 FPT"."""
    return ", ".join(map(str, requirements))


def say_outcome(rule: Rule, doctrine: Doctrine) -> str:
    """A rule's departure and the services that it refers to, in French."""
    departure = f"{rule.departure} {doctrine.departures[rule.departure].label}" if rule.departure else "Aucun départ"
    return f"{departure} ; prévenir : {', '.join(rule.refer_to)}" if rule.refer_to else departure


def say_condition(condition: Condition | None, doctrine: Doctrine) -> str:
    """A condition in French, test by test, joined by ET and OU."""
    parts = [_say_test(test, doctrine) for test in condition.tests] if condition else []
    if condition and condition.any_of:
        options = " OU ".join(f"({say_condition(option, doctrine)})" for option in condition.any_of)
        parts.append(f"[{options}]" if parts else options)
    return " ET ".join(parts) or "toujours"


def say_plainly(condition: Condition, doctrine: Doctrine) -> str:
    """A condition in short everyday French, for printed cards: "si noyade, sauf si nourrisson"."""

    def say_test(test: Test) -> str:
        fact = (COMPUTED_FACTS | doctrine.facts).get(test.fact)
        # A label alone means "yes", except where "no" is the danger: "Conscience" would be ambiguous.
        is_plain_yes = fact and fact.kind == "yes_no" and test.values == {True} and fact.vital_when is not False
        said = fact.label if fact and is_plain_yes else _say_test(replace(test, negated=False), doctrine)
        return said[0].lower() + said[1:]

    wanted = [say_test(test) for test in condition.tests if not test.negated]
    if options := [say_plainly(option, doctrine).removeprefix("si ") for option in condition.any_of]:
        either = " ou ".join(f"({option})" if " et " in option or "sauf" in option else option for option in options)
        wanted.append(f"({either})" if wanted else either)
    unwanted = [say_test(test) for test in condition.tests if test.negated]
    parts = {"si": " et ".join(wanted), "sauf si": " ou ".join(unwanted)}
    return ", ".join(f"{lead_in} {part}" for lead_in, part in parts.items() if part) or "toujours"


def say_facts(known: Known, doctrine: Doctrine) -> str:
    """Facts and their values in French, in quotation marks."""
    tests = (Test(fact, frozenset([value])) for fact, value in known.items())
    return f"« {' ; '.join(_say_test(test, doctrine) for test in tests) or 'rien de connu'} »"


def _say_test(test: Test, doctrine: Doctrine) -> str:
    fact = (COMPUTED_FACTS | doctrine.facts).get(test.fact)

    def say(value: Value | None) -> str:
        if value is None:
            return "inconnu"
        return fact.say(value) if fact else f"{value} {doctrine.natures[str(value)].label}"

    bounds = [f"au {word} {bound}" for word, bound in (("moins", test.low), ("plus", test.high)) if bound is not None]
    wanted = " ou ".join(sorted(map(say, test.values))) or " et ".join(bounds)
    if test.negated and test.values in ({True}, {False}) and fact and fact.kind == "yes_no":
        wanted = say(False in test.values) + ("" if test.fact in COMPUTED_FACTS else " ou inconnu")
    elif test.negated:
        wanted = f"tout sauf {wanted}"
    return f"{fact.label if fact else 'Nature'} : {wanted}"
