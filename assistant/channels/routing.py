"""Routes a chat message to a call, an exercise or the plan, whichever channel it came from."""

import re
from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from datetime import datetime, timedelta
from typing import NamedTuple

from assistant.calls.store import CallStore
from assistant.calls.tables import Call, Origin
from assistant.channels.chat_calls import ChatCalls, is_recent, is_under_way
from assistant.channels.store import ConversationStore
from assistant.channels.tables import Conversation
from assistant.clock import now
from assistant.db.database import Database
from assistant.dialogue import Assessor
from assistant.dialogue.conversation import Button, Reply, converse
from assistant.dialogue.events import MAX_TEXT_LENGTH
from assistant.drills.casualties.parsing import is_plain_entry, is_table_entry, opens_with_signed_jargon
from assistant.drills.commands import command_in, requested_scenario
from assistant.drills.exercises import Exercises, with_exercise_tag
from assistant.drills.scenario_selection import names_a_scenario
from assistant.errors import CtaError, DatabaseUnavailable
from assistant.handover.store import Outbox
from assistant.novi_plan.chat import plan_reply
from assistant.text import fold

MAX_NAME_LENGTH = 200
# When a teammate has ended a drill, a trainee's message within this time may still be meant for it.
_LATE_MESSAGE_WINDOW = timedelta(minutes=10)

_REAL_CALL = re.compile(r"\s*appel r(?:é|e\u0301?)el\b[\s:,.!]*", re.IGNORECASE)
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")
_GREETINGS = ("", "bonjour", "bonsoir", "salut", "hello", "coucou")
_OTHER_FEATURES = Reply(
    "Je réponds aussi sur le plan ORSEC NOVI (« que fait le DSM ? »), et je fais jouer des exercices.",
    [Button("Un exercice", "exercice"), Button("Scénarios", "exercices")],
)
_REAL_CALL_HINT = "Pour un appel réel pendant l’exercice, commencez votre message par « appel réel »."
_REAL_CALL_NOTICE = Reply(
    "Ceci est un appel réel. Un exercice continue ici sans vous.", [Button("Le rejoindre", "exercice")]
)
_NOT_STORED = Reply("NON ENREGISTRÉ : la base est indisponible. Cette réponse ne tient compte que de ce message.")


@dataclass
class Message:
    """An incoming chat message, cleaned of characters that cannot be stored."""

    # Those in one room share a drill and a casualty table. Calls are each sender's own.
    room: str
    sender: str
    # How the sender appears in the records.
    name: str
    text: str

    def __post_init__(self) -> None:
        for field in fields(self):
            setattr(self, field.name, _UNSTORABLE.sub(" ", getattr(self, field.name)).strip())


class ChatResponse(NamedTuple):
    """The replies to a message, whether they belong to an exercise, and whether the database could be reached."""

    replies: list[Reply]
    exercise: bool = False
    stored: bool = True


class MessageRouter:
    """Decides whether a message is for a real call, an exercise or the plan, and gets its replies."""

    def __init__(
        self,
        database: Database,
        calls: CallStore,
        assessor: Callable[[], Assessor],
        origin: Origin = "chat",
        clock: Callable[[], datetime] = now,
    ) -> None:
        self._conversations = ConversationStore(database)
        self._exercises = Exercises(database, assessor, clock=clock)
        self._calls = ChatCalls(calls, self._conversations, Outbox(database), assessor, origin, clock)
        self._assessor, self._clock = assessor, clock

    def receive(self, message: Message) -> ChatResponse:
        """The response to a message. Errors become replies too, since a chat shows nothing else."""
        if len(message.text) > MAX_TEXT_LENGTH:
            return ChatResponse([Reply(f"Un message compte au plus {MAX_TEXT_LENGTH} caractères : rien n’est noté.")])
        try:
            return self._route(message)
        except DatabaseUnavailable:
            return ChatResponse([_NOT_STORED, *self._reply_without_database(message.text)], stored=False)
        except CtaError as error:
            return ChatResponse([Reply(str(error))])

    def restart(self, message: Message, *, alone: bool) -> ChatResponse:
        """Closes the sender's call. If they are `alone` in the room, it ends their drill too."""
        if alone:
            self.receive(replace(message, text="fin exercice"))
        return self.receive(replace(message, text="nouvel appel"))

    def _route(self, message: Message) -> ChatResponse:
        text, at = message.text, self._clock()
        conversation, call = self._conversations.get(message.room, message.sender, at)
        if real_call_prefix := _REAL_CALL.match(text):
            self._conversations.set_topic(conversation, "call", at)
            return ChatResponse(self._calls.start(conversation, call, message.name, text[real_call_prefix.end() :]))
        drill_began = self._exercises.running_since(message.room)
        # A colleague's drill takes nobody away from a real call, even once they have confirmed it.
        on_call = conversation.topic != "drill" and is_under_way(call, at, unless_confirmed_before=drill_began)
        has_call = conversation.topic != "drill" and is_recent(call, at)
        is_count = _is_for_the_table(text, conversation, has_call)
        if (drill_began and not on_call) or is_count or self._is_for_exercises(text, conversation, on_call):
            replies = self._reply_in_exercise(message, conversation, on_call)
            if is_count and not (drill_began or has_call or is_plain_entry(text)):
                replies.append(_offer_a_real_call("Ce message est pris pour un bilan d’exercice.", text))
            return ChatResponse(replies, exercise=True)
        if answer := plan_reply(text, self._assessor().doctrine):
            return ChatResponse([answer])
        if conversation.topic != "call":
            self._conversations.set_topic(conversation, "call", at)
        is_late = conversation.topic == "drill" and at - conversation.updated_at < _LATE_MESSAGE_WINDOW
        if is_late and command_in(text) != "new_call":
            offer = _offer_a_real_call("L’exercice est terminé, et ce message n’est pas noté.", text)
            return ChatResponse([offer], exercise=True)
        replies = self._reply_in_call(message, conversation, call)
        return ChatResponse([*replies, _REAL_CALL_NOTICE] if drill_began else replies)

    def _is_for_exercises(self, text: str, conversation: Conversation, on_call: bool) -> bool:
        """Whether a message from someone in no drill is for the exercises.

        In doubt it is a call: « exercice de tir, un blessé » starts no drill.
        """
        match command_in(text):
            case "start":
                return names_a_scenario(requested_scenario(text), self._assessor().doctrine)
            case "list" | "stop" | "table" | "new_table":
                return True
            case "undo":
                return conversation.topic == "table"
        return not on_call and fold(text) == "suite"

    def _reply_in_exercise(self, message: Message, conversation: Conversation, on_call: bool) -> list[Reply]:
        command = command_in(message.text)
        replies = self._exercises.receive(message.room, message.name, message.text or "aide")
        running = self._exercises.is_running(message.room)
        if running and (command == "start" or not on_call):
            topic = "drill"
        else:
            topic = "table" if is_table_entry(message.text) or conversation.topic == "table" else "call"
        self._conversations.set_topic(conversation, topic, self._clock())
        if running and command in ("help", "new_call"):
            return [*replies, with_exercise_tag(Reply(_REAL_CALL_HINT))]
        return replies

    def _reply_in_call(self, message: Message, conversation: Conversation, call: Call | None) -> list[Reply]:
        is_greeting = fold(message.text) in _GREETINGS and not (message.text and is_under_way(call, self._clock()))
        text = "aide" if is_greeting else message.text
        replies = self._calls.receive(conversation, call, message.name, text)
        return [*replies, _OTHER_FEATURES] if command_in(text) == "help" else replies

    def _reply_without_database(self, text: str) -> list[Reply]:
        if answer := plan_reply(text, self._assessor().doctrine):
            return [answer]
        return [Reply(reply.text) for reply in converse(self._assessor(), [], text or "aide").replies]


def _is_for_the_table(text: str, conversation: Conversation, has_call: bool) -> bool:
    """In a call, even a confirmed one, « 2 UA et 3 UR » and « +2 morts » are news of the incident."""
    return is_table_entry(text) and (not has_call or conversation.topic == "table" or opens_with_signed_jargon(text))


def _offer_a_real_call(notice: str, text: str) -> Reply:
    resend = Button("C’est un appel réel", f"appel réel : {text}")
    return with_exercise_tag(Reply(f"{notice} Si c’est un appel réel, renvoyez-le.", [resend]))
