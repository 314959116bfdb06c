"""Tells a question on the plan from a call or a caller's answer. In doubt, it is a call."""

import re

from assistant.novi_plan import lookup
from assistant.novi_plan.loading import load_plan
from assistant.novi_plan.model import Plan
from assistant.novi_plan.vocabulary import WHERE, Aspect, Words, occurrences

_LONGEST_QUESTION = 200
_MOST_UNKNOWN_WORDS = 2
_SEVERAL_CLAUSES = re.compile(r"[,;:!?.\n]\s+\w")
_ABBREVIATION = re.compile(r"\b[A-Z]{2,6}\b")


def is_plan_question(text: str, plan: Plan | None = None) -> bool:
    """Whether the text is a question that uses the plan's own terms and reports no incident."""
    if len(text) > _LONGEST_QUESTION:
        return False
    plan = plan or load_plan()
    # The buttons under « je ne sais pas » send an entry's exact title.
    if any(text.strip() == entry.title for entry in plan.entries.values()):
        return True
    words = lookup.question_words(plan, text)
    if not words:
        return False
    matches = lookup.exact_matches(plan, words)
    if matches and all(match.answered for match in matches):
        return _asks_for_an_entry(plan, text, words, matches[0].asked)
    return _asks_beyond_the_plan(plan, text, words)


def _asks_for_an_entry(plan: Plan, text: str, words: Words, asked: frozenset[Aspect]) -> bool:
    """Whether a text that matches an entry is a question: « le COS est là » and « SAMU ? » belong to a call."""
    wording = plan.wording
    no_call_words = wording.call_words.isdisjoint(words)
    if (asked and plan.abbreviation_words.intersection(words)) or ("definition" in asked and no_call_words):
        return True
    has_question_word = not wording.openers.isdisjoint(words)
    is_question = words[0] in wording.openers or ("?" in text and (no_call_words or has_question_word))
    return (bool(asked) or is_question) and _has_jargon(plan, words)


def _asks_beyond_the_plan(plan: Plan, text: str, words: Words) -> bool:
    """Whether a text that no entry answers is still a question on the plan.

    Its unknown words might describe an emergency, so only one short, plain question passes.
    """
    wording = plan.wording
    asked, subject = wording.split_question(words, frozenset())
    unknown = subject - plan.name_words - {WHERE}
    if wording.call_words.intersection(words) or len(unknown) > _MOST_UNKNOWN_WORDS or _SEVERAL_CLAUSES.search(text):
        return False
    if asked & {"definition", "missions"}:
        asks_about_role = "missions" in asked and bool(subject & wording.titles) and not subject <= wording.everyday
        asks_about_abbreviation = (
            len(subject) == len(unknown) == 1 and not text.isupper() and bool(_ABBREVIATION.search(text))
        )
        return asks_about_role or asks_about_abbreviation or _has_jargon(plan, words)
    opens_as_question = words[0] in wording.openers
    if "?" in text and _has_jargon(plan, words) and lookup.matching_lines(plan, words):
        return True
    if unknown:
        return opens_as_question and (
            _has_plan_only_abbreviation(plan, words) or (bool(asked) and _has_jargon(plan, words))
        )
    return (opens_as_question or bool(asked) or "?" in text) and _has_jargon(plan, words)


def _has_plan_only_abbreviation(plan: Plan, words: Words) -> bool:
    return not (plan.abbreviation_words - plan.wording.everyday).isdisjoint(words)


def _has_jargon(plan: Plan, words: Words) -> bool:
    return _has_plan_only_abbreviation(plan, words) or any(
        any(occurrences(phrase, words)) for phrase in plan.wording.jargon
    )
