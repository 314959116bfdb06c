"""One message in, the call and the replies out.

Rasa's guess at the kind of message can add a reply. It never keeps a message from the call, so a wrong guess loses
nothing.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from assistant.dialogue import Assessor, wording
from assistant.dialogue.conversation import Button, Reply, Turn, command_of, converse
from assistant.dialogue.events import Answer, Event, Utterance
from assistant.doctrine import plan
from assistant.doctrine.plan.answer import MAX_QUESTION_LENGTH

Addition = Callable[[Turn, str], list[Reply]]


class Outcome(NamedTuple):
    """`events` is the whole call, or None once it is over."""

    events: list[Event] | None
    replies: list[Reply]


def take_turn(assessor: Assessor, events: Sequence[Event], message: str, addition: Addition) -> Outcome:
    if message.strip() and plan.is_plan_question(message):
        answer = plan.ask(message)
        return Outcome(list(events), [Reply(answer.text, [Button(title, title) for title in answer.nearest])])
    turn = converse(assessor, events, message)
    if turn.restart:
        return Outcome(None, turn.replies)
    is_request = addition is not nothing and bool(turn.events) and command_of(message) is None
    if is_request:
        turn = _not_as_free_answer(assessor, events, message, turn)
    added = addition(turn, message) if is_request else []
    added = [reply for reply in added if reply.text and not any(reply.text in said.text for said in turn.replies)]
    # The question stays last, with its buttons.
    return Outcome([*events, *turn.events], [*turn.replies[:-1], *added, *turn.replies[-1:]])


def _not_as_free_answer(assessor: Assessor, events: Sequence[Event], message: str, turn: Turn) -> Turn:
    """Any words can answer « À quelle adresse ? ». A request is heard as words of the call, and the question stays."""
    before = assessor.assess(events)
    if not (before.question and before.question.kind == "text" and isinstance(turn.events[0], Answer)):
        return turn
    words = Utterance(text=message)
    now = assessor.assess([*events, words])
    return Turn(now, wording.news(before, now), [words])


def nothing(turn: Turn, message: str) -> list[Reply]:
    return []


def proposal(turn: Turn, message: str) -> list[Reply]:
    """Where the call stands, for someone who has lost the thread."""
    return [Reply(wording.proposal(turn.assessment))]


def engines(turn: Turn, message: str) -> list[Reply]:
    return [Reply(wording.engines(turn.assessment))]


def instructions(turn: Turn, message: str) -> list[Reply]:
    return [Reply(wording.instructions(turn.assessment.instructions))]


def plan_sheet(turn: Turn, message: str) -> list[Reply]:
    """A sheet is long: it must not push news of the incident off the screen."""
    brought_news = len(turn.replies) > 1
    if brought_news or len(message) > MAX_QUESTION_LENGTH:
        return []
    answer = plan.ask(message)
    return [Reply(answer.text)] if answer.found else []


# The actions of domain/rasa/domain.yml, and what each adds. Every turn already ends on the next question.
ACTIONS: dict[str, Addition] = {
    "action_qualify": nothing,
    "action_ask_question": proposal,
    "action_list_engines": engines,
    "action_give_instructions": instructions,
    "action_answer_plan": plan_sheet,
    "action_restart": nothing,
    "action_back": nothing,
}
