"""One message in, the call and the replies out.

Rasa's guess at the kind of message can add a reply. It never keeps news from the call, so a wrong guess loses no
emergency.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from assistant.dialogue import Assessor, wording
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.conversation import ChatTurn, Reply, command_of, converse
from assistant.dialogue.events import Answer, Event
from assistant.novi_plan import ask
from assistant.novi_plan.answer import MAX_QUESTION_LENGTH
from assistant.novi_plan.chat import plan_reply

Addition = Callable[[ChatTurn, str], list[Reply]]


class Outcome(NamedTuple):
    """`events` is the whole call, or None once it is over."""

    events: list[Event] | None
    replies: list[Reply]


def take_turn(assessor: Assessor, events: Sequence[Event], message: str, addition: Addition) -> Outcome:
    if answer := plan_reply(message, assessor.doctrine):
        return Outcome(list(events), [answer])
    turn = converse(assessor, events, message)
    if turn.restart:
        return Outcome(None, turn.replies)
    is_request = addition is not nothing and bool(turn.events) and command_of(message) is None
    if is_request and _only_fills_a_blank(assessor, before := assessor.assess(events), message, turn):
        turn = ChatTurn(before, wording.question(before))
    added = addition(turn, message) if is_request else []
    added = [reply for reply in added if reply.text and not any(reply.text in said.text for said in turn.replies)]
    # The question stays last, with its buttons.
    return Outcome([*events, *turn.events], [*turn.replies[:-1], *added, *turn.replies[-1:]])


def _only_fills_a_blank(assessor: Assessor, before: Assessment, message: str, turn: ChatTurn) -> bool:
    """Any words can answer « À quelle adresse ? ». These give no address, no fact and no news."""
    answers_freely = before.question and before.question.kind == "text" and isinstance(turn.events[0], Answer)
    return bool(answers_freely) and not _brings_news(turn) and not assessor.reader.read(message).statements


def _brings_news(turn: ChatTurn) -> bool:
    """Whether there is more to say than the next question."""
    return len(turn.replies) > 1


def nothing(turn: ChatTurn, message: str) -> list[Reply]:
    return []


def proposal(turn: ChatTurn, message: str) -> list[Reply]:
    """Where the call stands, for someone who has lost the thread."""
    return [Reply(wording.proposal(turn.assessment))]


def engines(turn: ChatTurn, message: str) -> list[Reply]:
    return [Reply(wording.engines(turn.assessment))]


def instructions(turn: ChatTurn, message: str) -> list[Reply]:
    return [Reply(wording.instructions(turn.assessment))]


def plan_sheet(turn: ChatTurn, message: str) -> list[Reply]:
    """A sheet is long: it must not push news of the incident off the screen."""
    if _brings_news(turn) or len(message) > MAX_QUESTION_LENGTH:
        return []
    answer = ask(message)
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
