"""One turn of a call under Rasa: a message in, the call's events and the replies out.

The action that Rasa picks can add a reply, but never hides information from the call, so a wrong pick loses no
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

# What a Rasa action adds to the replies of a turn, given the turn and the message.
ExtraReplies = Callable[[ChatTurn, str], list[Reply]]


class TurnOutcome(NamedTuple):
    """The result of a turn. `events` is the whole call, or None once it is over."""

    events: list[Event] | None
    replies: list[Reply]


def take_turn(assessor: Assessor, events: Sequence[Event], message: str, extra_replies: ExtraReplies) -> TurnOutcome:
    """Applies a message to the call, and adds the action's extra replies before the next question."""
    if answer := plan_reply(message, assessor.doctrine):
        return TurnOutcome(list(events), [answer])
    turn = converse(assessor, events, message)
    if turn.restart:
        return TurnOutcome(None, turn.replies)
    is_request = extra_replies is not add_nothing and bool(turn.events) and command_of(message) is None
    if is_request and _is_mistaken_for_an_answer(assessor, before := assessor.assess(events), message, turn):
        turn = ChatTurn(before, wording.question(before))
    added = extra_replies(turn, message) if is_request else []
    added = [reply for reply in added if reply.text and not any(reply.text in said.text for said in turn.replies)]
    # The question stays last, with its buttons.
    return TurnOutcome([*events, *turn.events], [*turn.replies[:-1], *added, *turn.replies[-1:]])


def _is_mistaken_for_an_answer(assessor: Assessor, before: Assessment, message: str, turn: ChatTurn) -> bool:
    """Whether a message with no fact or news was taken as the answer to a question that asks for free text."""
    answers_text_question = before.question and before.question.kind == "text" and isinstance(turn.events[0], Answer)
    return bool(answers_text_question) and not _brings_news(turn) and not assessor.reader.read(message).statements


def _brings_news(turn: ChatTurn) -> bool:
    """Whether there is more to say than the next question."""
    return len(turn.replies) > 1


def add_nothing(turn: ChatTurn, message: str) -> list[Reply]:
    return []


def add_proposal(turn: ChatTurn, message: str) -> list[Reply]:
    """The current proposal, for someone who has lost track of the call."""
    return [Reply(wording.proposal(turn.assessment))]


def add_engines(turn: ChatTurn, message: str) -> list[Reply]:
    return [Reply(wording.engines(turn.assessment))]


def add_instructions(turn: ChatTurn, message: str) -> list[Reply]:
    return [Reply(wording.instructions(turn.assessment))]


def add_plan_sheet(turn: ChatTurn, message: str) -> list[Reply]:
    """The plan's answer, unless the turn brings news of the incident, which a long sheet would push off the screen."""
    if _brings_news(turn) or len(message) > MAX_QUESTION_LENGTH:
        return []
    answer = ask(message)
    return [Reply(answer.text)] if answer.found else []


# The actions of domain/rasa/domain.yml, and what each adds. Every turn already ends on the next question.
ACTIONS: dict[str, ExtraReplies] = {
    "action_qualify": add_nothing,
    "action_ask_question": add_proposal,
    "action_list_engines": add_engines,
    "action_give_instructions": add_instructions,
    "action_answer_plan": add_plan_sheet,
    "action_restart": add_nothing,
    "action_back": add_nothing,
}
