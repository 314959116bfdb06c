"""Telling a question on the plan from a call or an answer. In doubt, it is a call."""

import re

from assistant.novi_plan import lookup
from assistant.novi_plan.entry import Plan
from assistant.novi_plan.loading import load_plan
from assistant.novi_plan.wording import WHERE, Aspect, Words, occurrences

_LONGEST = 200
_MOST_UNKNOWN_WORDS = 2
_SEVERAL_CLAUSES = re.compile(r"[,;:!?.\n]\s+\w")
_ABBREVIATION = re.compile(r"\b[A-Z]{2,6}\b")


def is_plan_question(text: str, plan: Plan | None = None) -> bool:
    """True only for a question that uses the plan's own terms and tells of no incident."""
    if len(text) > _LONGEST:
        return False
    plan = plan or load_plan()
    # The title of an entry, as a button under « je ne sais pas » sends it back.
    if any(text.strip() == entry.title for entry in plan.entries.values()):
        return True
    words = lookup.read(plan, text)
    if not words:
        return False
    matches = lookup.exact(plan, words)
    if matches and all(match.answered for match in matches):
        return _asks_for_an_entry(plan, text, words, matches[0].asked)
    return _asks_beyond_the_plan(plan, text, words)


def _asks_for_an_entry(plan: Plan, text: str, words: Words, asked: frozenset[Aspect]) -> bool:
    """Every word is the plan's, but « le COS est là », « SAMU ? » and « attentat NOVI ? » still belong to a call."""
    wording = plan.wording
    calm = wording.call_words.isdisjoint(words)
    if (asked and plan.abbreviation_words.intersection(words)) or ("definition" in asked and calm):
        return True
    is_question = words[0] in wording.openers or ("?" in text and (calm or not wording.openers.isdisjoint(words)))
    return (bool(asked) or is_question) and _has_jargon(plan, words)


def _asks_beyond_the_plan(plan: Plan, text: str, words: Words) -> bool:
    """Some words are unknown, and might be the emergency: only one short, plain question passes."""
    wording = plan.wording
    asked, subject = wording.split(words, frozenset())
    unknown = subject - plan.name_words - {WHERE}
    if wording.call_words.intersection(words) or len(unknown) > _MOST_UNKNOWN_WORDS or _SEVERAL_CLAUSES.search(text):
        return False
    if asked & {"definition", "missions"}:
        a_role = "missions" in asked and bool(subject & wording.titles) and not subject <= wording.everyday
        an_abbreviation = len(subject) == len(unknown) == 1 and not text.isupper() and bool(_ABBREVIATION.search(text))
        return a_role or an_abbreviation or _has_jargon(plan, words)
    opens = words[0] in wording.openers
    if "?" in text and _has_jargon(plan, words) and lookup.passages(plan, words):
        return True
    if unknown:
        return opens and (_has_own_abbreviation(plan, words) or (bool(asked) and _has_jargon(plan, words)))
    return (opens or bool(asked) or "?" in text) and _has_jargon(plan, words)


def _has_own_abbreviation(plan: Plan, words: Words) -> bool:
    return not (plan.abbreviation_words - plan.wording.everyday).isdisjoint(words)


def _has_jargon(plan: Plan, words: Words) -> bool:
    return _has_own_abbreviation(plan, words) or any(any(occurrences(phrase, words)) for phrase in plan.wording.jargon)
