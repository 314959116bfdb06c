"""Finds the entries that a question names. An entry is the answer only if it explains every word of the question."""

from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import groupby

from rapidfuzz import process
from rapidfuzz.distance import OSA

from assistant.novi_plan.model import Plan, PlanEntry
from assistant.novi_plan.vocabulary import WHERE, Aspect, Words

# Shorter words are never corrected: DSM and DSI are one letter apart.
_SHORTEST_TYPO = 6
_STEM_LENGTH = 5
_MOST_LINES = 4


@dataclass(frozen=True)
class EntryMatch:
    """An entry that a question names, and how well it fits the question."""

    entry: PlanEntry
    # The question's words that name the entry, what it asks of the entry, and its remaining words.
    named: frozenset[str]
    asked: frozenset[Aspect]
    unexplained: frozenset[str]

    @property
    def answered(self) -> bool:
        """Whether the entry gives all that is asked of it."""
        return self.asked <= self.entry.answers


def question_words(plan: Plan, question: str) -> Words:
    """The normalised words of a question, with typos corrected."""
    return tuple(_correct_typo(plan, word) for word in plan.wording.words(question))


def _correct_typo(plan: Plan, word: str) -> str:
    if len(word) < _SHORTEST_TYPO or word in plan.vocabulary:
        return word
    known = plan.name_words | plan.wording.vocabulary
    close = process.extract(word, sorted(known), scorer=OSA.distance, score_cutoff=1, limit=2)
    return close[0][0] if len(close) == 1 else word


def _candidates(plan: Plan, words: Words) -> list[EntryMatch]:
    """The entries of which a name is in the question, the most fully named first."""
    present = frozenset(words)
    matches = []
    for id, names in plan.names.items():
        if named := frozenset().union(*(name for name in names if name <= present)):
            entry = plan.entries[id]
            asked, unexplained = plan.wording.split_question(words, named)
            if entry.kind == "topic":
                unexplained -= {WHERE}
            matches.append(EntryMatch(entry, named, asked, unexplained))
    return sorted(matches, key=lambda match: -len(match.named))


def exact_matches(plan: Plan, words: Words) -> list[EntryMatch]:
    """The entries that explain every word of the question.

    There are several when a name is ambiguous (« officier moyens ») or the question has parts (« le PRV et le PRI »).
    """
    if complete := _best_matches(plan, words):
        return complete
    parts = [_best_matches(plan, tuple(part)) for is_and, part in groupby(words, "et".__eq__) if not is_and]
    if not all(parts):
        return []
    asked = frozenset().union(*(part[0].asked for part in parts))
    return list({match.entry.id: replace(match, asked=asked) for part in parts for match in part}.values())


def _best_matches(plan: Plan, words: Words) -> list[EntryMatch]:
    complete = [match for match in _candidates(plan, words) if not match.unexplained]
    best = [match for match in complete if len(match.named) == len(complete[0].named)]
    # Prefer a role or a topic: it says more than a lexicon entry.
    return [match for match in best if match.entry.kind != "term"] or best


def matching_lines(plan: Plan, words: Words) -> list[tuple[PlanEntry, str]]:
    """The few lines that hold every word of a question on a detail: « qui tient la SITAC ? »."""
    sheets = [match for match in _candidates(plan, words) if match.entry.kind != "term"]
    for match in sheets:
        topic_answers = match.entry.kind == "topic" and match.answered and "definition" not in match.asked
        if (topic_answers or not match.asked) and (lines := _lines_with(plan, match.unexplained, match.entry)):
            return lines
    asked, wanted = plan.wording.split_question(words, frozenset())
    return [] if asked or len(wanted) < 2 else _lines_with(plan, wanted, None)


def _lines_with(plan: Plan, wanted: frozenset[str], within: PlanEntry | None) -> list[tuple[PlanEntry, str]]:
    # A role that we do not know must not be answered by a line that happens to hold its words.
    in_topic = within is not None and within.kind == "topic"
    if wanted & plan.wording.titles or (wanted <= plan.abbreviation_words and not in_topic):
        return []
    stems = {word[:_STEM_LENGTH] for word in wanted}
    lines = [
        (entry, line)
        for entry, line, line_words in plan.lines
        if (within is None or within is entry) and stems <= {word[:_STEM_LENGTH] for word in line_words}
    ]
    return lines if len(lines) <= _MOST_LINES else []


def nearest_entries(plan: Plan, words: Words) -> list[PlanEntry]:
    """Entries that share words with the question, the nearest first."""
    asked, wanted = plan.wording.split_question(words, frozenset())
    scores: defaultdict[str, float] = defaultdict(float)
    for word in wanted or frozenset(words) - plan.wording.fillers:
        for id, weight in _entry_weights(plan, word).items():
            scores[id] += weight
    for match in _candidates(plan, words):
        scores[match.entry.id] += 0.1
    about_a_role = bool(asked - {"definition"} or wanted & plan.wording.titles)
    for id in scores:
        scores[id] *= 1.5 if about_a_role and plan.entries[id].kind == "role" else 1
    ranked = [plan.entries[id] for id in sorted(scores, key=lambda id: -scores[id])]
    if wanted & plan.wording.titles:
        ranked = [entry for entry in ranked if entry.kind != "term" or plan.names[entry.id][1] <= wanted]
    # « DSM : Directeur des secours médicaux » adds nothing beside the DSM's own sheet.
    return [
        entry
        for entry in ranked
        if entry.kind != "term" or exact_matches(plan, question_words(plan, entry.title))[0].entry is entry
    ]


def _entry_weights(plan: Plan, word: str) -> dict[str, float]:
    """How strongly a word points to each entry, by id.

    A rare word counts more. A job title, a near miss (DSN for DSM) or a word found in no entry's name counts less.
    """
    alike, weight = {word}, 0.5 if word in plan.wording.titles else 1
    if word not in plan.vocabulary:
        alike, weight = {other for other in plan.name_words if _is_near_spelling(word, other)}, 0.5
    ids = [id for id, names in plan.names.items() if any(name & alike for name in names)]
    if not ids:
        ids, weight = [entry.id for entry, _, line_words in plan.lines if word in line_words], 0.4
    return dict.fromkeys(ids, weight * (1 + 1 / max(len(ids), 1)))


def _is_near_spelling(word: str, other: str) -> bool:
    return min(len(word), len(other)) > 2 and OSA.distance(word, other) <= 1 + len(word) // 8
