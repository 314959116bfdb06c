"""Supervisors' corrections as training phrases. A phrase is used only once a supervisor approves its masked text."""

from collections.abc import Iterable, Sequence

import yaml
from sqlalchemy import func
from sqlmodel import col, select

from assistant.calls.tables import Call
from assistant.db.database import Database
from assistant.dialogue.decision import Decider
from assistant.dialogue.events import Answer, Event, Utterance
from assistant.doctrine.active import active_doctrine
from assistant.doctrine.model import ADDRESS, NATURE, NO_DEPARTURE, WHAT
from assistant.errors import CtaError, NotFound
from assistant.review.checks.timeline import heard
from assistant.review.tables import PhraseState, Review
from assistant.review.training.masking import PLACEHOLDER, mask
from assistant.text import fold
from assistant.understanding import Reader
from assistant.understanding.outputs import NO_INCIDENT, output_of

PAGE_SIZE = 20
LONGEST_PHRASE = 2000
ATTACK_DEPARTURE = "GRE"


def caller_words(events: Sequence[Event]) -> list[str]:
    """What the caller said, including the answer to the question of what is happening."""
    words = []
    for event in heard(events):
        if isinstance(event, Utterance) and event.speaker == "caller":
            words.append(event.text)
        elif isinstance(event, Answer) and event.question == WHAT and isinstance(event.value, str):
            words.append(event.value)
    return words


def draft(call: Call, events: Sequence[Event], reader: Reader) -> str:
    """The caller's words, masked, for a supervisor to check. A long call is cut: the incident is told first."""
    answers = [
        str(event.value) for event in events if isinstance(event, Answer) and event.question == ADDRESS and event.value
    ]
    lines = (line if line[-1] in ".!?…" else f"{line}." for line in map(str.strip, caller_words(events)))
    return mask(" ".join(lines)[: 2 * LONGEST_PHRASE], reader, [call.address or "", *answers])[:LONGEST_PHRASE]


def in_state(database: Database, state: PhraseState, page: int = 1) -> Sequence[tuple[Review, Call]]:
    """A page of the reviews whose phrase is in this state, latest first."""
    query = select(Review, Call).join(Call).where(Review.phrase_state == state).order_by(col(Review.at).desc())
    with database.reading() as session:
        return session.exec(query.offset((page - 1) * PAGE_SIZE).limit(PAGE_SIZE)).all()


def counts(database: Database) -> dict[str | None, int]:
    """The number of phrases in each state."""
    query = select(Review.phrase_state, func.count()).where(col(Review.phrase_state).is_not(None))
    with database.reading() as session:
        return dict(session.exec(query.group_by(col(Review.phrase_state))).all())


def set_phrase_state(database: Database, call_id: str, state: PhraseState, words: str = "") -> None:
    """Sets the state of a call's phrase. Its words are stored only if it is approved."""
    words = " ".join("".join(letter if letter.isprintable() else " " for letter in words).split())
    if state == "approved" and not fold(PLACEHOLDER.sub("", words)):
        raise CtaError("La phrase est vide : écartez-la.")
    if len(words) > LONGEST_PHRASE:
        raise CtaError(f"La phrase dépasse {LONGEST_PHRASE} caractères : gardez ce qui décrit l’incident.")
    with database.writing() as session:
        review = session.get(Review, call_id, with_for_update=True)
        if review is None or review.phrase_state is None:
            raise NotFound("Cet appel n’a pas de correction à apprendre.")
        review.phrase_state, review.phrase = state, words if state == "approved" else None


def approved(database: Database) -> Sequence[Review]:
    """The reviews whose phrase is approved, oldest first."""
    with database.reading() as session:
        return session.exec(select(Review).where(Review.phrase_state == "approved").order_by(col(Review.at))).all()


def as_yaml(reviews: Iterable[Review]) -> str:
    """The reviews' phrases in the format of nlu/phrases, which is Rasa's. It names no call and no reviewer."""
    heading = '# Calls corrected by supervisors, with addresses, names and numbers masked.\nversion: "3.1"\nnlu:\n'
    decider = Decider(active_doctrine())
    return heading + "".join(_yaml_entry(review, decider) for review in reviews)


def _yaml_entry(review: Review, decider: Decider) -> str:
    labels = {"departure": review.departure or NO_DEPARTURE, "vital": review.vital, "style": "correction"}
    if review.departure == ATTACK_DEPARTURE:
        labels["attack"] = "yes"
    elif facts := _facts_behind(review, decider):
        labels["facts"] = facts
    metadata = yaml.safe_dump(labels, default_flow_style=True, sort_keys=False, width=1000)
    return f"- intent: {review.nature or NO_INCIDENT}\n  metadata: {metadata}  examples: |\n    - {review.phrase}\n"


def _facts_behind(review: Review, decider: Decider) -> list[str]:
    """The facts that lead to the corrected departure, if exactly one set of facts does.

    The model predicts facts, not departures, so it can only learn a corrected departure through them.
    """
    if not (review.nature and review.departure):
        return []
    default_departure = decider.decide({NATURE: review.nature}, ()).departure
    if default_departure == review.departure:
        return []
    ways = [
        facts
        for facts in decider.ways_to(review.departure, review.nature)
        if decider.decide({**facts, NATURE: review.nature}, [NATURE]).departure == review.departure
    ]
    only_way = ways[0] if len(ways) == 1 else {}
    return [output_of(name, value) for name, value in only_way.items() if isinstance(value, bool | str)]
