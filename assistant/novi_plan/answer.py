"""The answer to a question on the plan, in French, with its source."""

from collections.abc import Iterable, Iterator

from pydantic import BaseModel, Field

from assistant.errors import CtaError
from assistant.novi_plan import lookup
from assistant.novi_plan.loading import load_plan
from assistant.novi_plan.lookup import EntryMatch
from assistant.novi_plan.model import DOCUMENT, Plan, PlanEntry
from assistant.novi_plan.vocabulary import Aspect, Words

MAX_QUESTION_LENGTH = 500

# These ask for one line of a role sheet. Any other question gets all of it.
_DETAIL_ASPECTS: frozenset[Aspect] = frozenset({"wears", "radio", "under", "means", "orders"})
_STARTING_POINTS = ("novi", "chain_of_command", "lexicon")


class PlanAnswer(BaseModel):
    """What the plan says on a question, or the nearest entries when it does not say."""

    found: bool
    text: str = Field(description="Plain text, complete in itself: it ends with the source or the nearest entries.")
    source: str | None = Field(description="The document and its sheets. Null when nothing was found.")
    nearest: list[str] = Field(description="When nothing was found, titles of entries. Each can be asked as it is.")
    entries: list[str] = Field(description="Ids of the entries that the answer comes from.")


def ask(question: str, plan: Plan | None = None) -> PlanAnswer:
    """Answers a question from the plan. Raises CtaError if the question is empty or too long."""
    if not question.strip():
        raise CtaError("La question est vide. Exemple : « que fait le DSM ? »")
    if len(question) > MAX_QUESTION_LENGTH:
        raise CtaError(f"La question dépasse {MAX_QUESTION_LENGTH} caractères.")
    plan = plan or load_plan()
    words = lookup.question_words(plan, question)
    if matches := lookup.exact_matches(plan, words):
        if unanswered := [match.entry for match in matches if not match.answered]:
            return _not_found_answer(
                plan, words, f"le plan ne le précise pas pour « {unanswered[0].title} »", unanswered
            )
        return _found_answer(
            ("\n".join(_entry_lines(plan, match)) for match in matches), [match.entry for match in matches]
        )
    if lines := lookup.matching_lines(plan, words):
        return _found_answer((f"{entry.title}\n- {line}" for entry, line in lines), [entry for entry, _ in lines])
    return _not_found_answer(plan, words, "je ne trouve pas cela dans le plan ORSEC NOVI", [])


def _entry_lines(plan: Plan, match: EntryMatch) -> Iterator[str]:
    entry = match.entry
    for abbreviation, meaning in plan.abbreviations.items():
        if plan.wording.content_words(abbreviation) == match.named and meaning.lower() not in entry.title.lower():
            yield f"{abbreviation} : {meaning}"
    yield entry.title
    one_detail = entry.kind == "role" and match.asked & _DETAIL_ASPECTS and "missions" not in match.asked
    yield from (str(section) for section in entry.sections if not one_detail or section.aspect in match.asked)
    if entry.see and not one_detail:
        yield "Voir aussi : " + " ; ".join(plan.entries[id].title for id in entry.see)


def _found_answer(blocks: Iterable[str], entries: list[PlanEntry]) -> PlanAnswer:
    entries = list(dict.fromkeys(entries))
    source = f"{DOCUMENT}, " + " ; ".join(dict.fromkeys(entry.source for entry in entries))
    to_confirm = [f"À confirmer : {entry.to_confirm}" for entry in entries if entry.to_confirm]
    text = "\n\n".join([*blocks, "\n".join([*to_confirm, f"Source : {source}"])])
    return PlanAnswer(found=True, text=text, source=source, nearest=[], entries=[entry.id for entry in entries])


def _not_found_answer(plan: Plan, words: Words, reason: str, named: list[PlanEntry]) -> PlanAnswer:
    close = list(dict.fromkeys([*named, *lookup.nearest_entries(plan, words)]))[:3]
    titles = [entry.title for entry in close or [plan.entries[id] for id in _STARTING_POINTS]]
    offer = "Entrées les plus proches :" if close else "Vous pouvez demander :"
    text = "\n".join([f"Je ne sais pas : {reason}.", offer, *(f"- {title}" for title in titles)])
    return PlanAnswer(found=False, text=text, source=None, nearest=titles, entries=[])
