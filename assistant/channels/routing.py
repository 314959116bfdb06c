"""Tells a call from an exercise or a question on the plan. It knows no transport."""

import re
from collections.abc import Callable
from dataclasses import dataclass, fields
from datetime import datetime, timedelta
from typing import NamedTuple

from assistant.calls.store import CallStore
from assistant.calls.tables import Call, Origin
from assistant.channels.chat_calls import ChatCalls, is_under_way
from assistant.channels.store import Conversations
from assistant.channels.tables import Conversation
from assistant.clock import now
from assistant.db.database import Database
from assistant.dialogue import Assessor
from assistant.dialogue.conversation import Button, Reply, converse
from assistant.dialogue.events import MAX_TEXT_LENGTH
from assistant.drills.casualties.reading import is_table_entry
from assistant.drills.choosing import names_a_scenario
from assistant.drills.commands import command_in, scenario_asked
from assistant.drills.exercises import Exercises, marked
from assistant.errors import CtaError, DatabaseUnavailable
from assistant.novi_plan.chat import plan_reply
from assistant.text import fold

MAX_NAME_LENGTH = 200
# For so long after a teammate has ended a drill, a trainee's next message may still be part of it.
_LATE_FOR_THE_DRILL = timedelta(minutes=10)

_REAL_CALL = re.compile(r"\s*appel r(?:é|e\u0301?)el\b[\s:,.!]*", re.IGNORECASE)
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")
_GREETINGS = ("", "bonjour", "bonsoir", "salut", "hello", "coucou")
_ALSO = Reply(
    "Je réponds aussi sur le plan ORSEC NOVI (« que fait le DSM ? »), et je fais jouer des exercices.",
    [Button("Un exercice", "exercice"), Button("Scénarios", "exercices")],
)
_LEAVING = "Pour un appel réel pendant l’exercice, commencez votre message par « appel réel »."
_REAL = Reply("Ceci est un appel réel. Un exercice continue ici sans vous.", [Button("Le rejoindre", "exercice")])
_NOT_STORED = Reply("NON ENREGISTRÉ : la base est indisponible. Cette réponse ne tient compte que de ce message.")


@dataclass
class Message:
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
    replies: list[Reply]
    exercise: bool = False


class MessageRouter:
    def __init__(
        self,
        database: Database,
        calls: CallStore,
        assessor: Callable[[], Assessor],
        origin: Origin = "chat",
        clock: Callable[[], datetime] = now,
    ) -> None:
        self._conversations = Conversations(database)
        self._exercises = Exercises(database, assessor, clock=clock)
        self._calls = ChatCalls(calls, self._conversations, assessor, origin, clock)
        self._assessor, self._clock = assessor, clock

    def receive(self, message: Message) -> ChatResponse:
        """Always answers: in a chat, an error that is not a reply is never seen."""
        if len(message.text) > MAX_TEXT_LENGTH:
            return ChatResponse([Reply(f"Un message compte au plus {MAX_TEXT_LENGTH} caractères : rien n’est noté.")])
        try:
            return self._route(message)
        except DatabaseUnavailable:
            return ChatResponse([_NOT_STORED, *self._without_records(message.text)])
        except CtaError as error:
            return ChatResponse([Reply(str(error))])

    def _route(self, message: Message) -> ChatResponse:
        text, at = message.text, self._clock()
        conversation, call = self._conversations.get(message.room, message.sender, at)
        if real := _REAL_CALL.match(text):
            self._conversations.set_topic(conversation, "call", at)
            return ChatResponse(self._calls.start(conversation, call, message.name, text[real.end() :]))
        drill_began = self._exercises.running_since(message.room)
        # A colleague's drill takes nobody away from a real call, even once they have confirmed it.
        on_call = conversation.topic != "drill" and is_under_way(call, at, unless_confirmed_before=drill_began)
        if (drill_began and not on_call) or self._is_for_exercises(text, conversation, on_call):
            return ChatResponse(self._exercise(message, conversation, on_call), exercise=True)
        if answer := plan_reply(text, self._assessor().doctrine):
            return ChatResponse([answer])
        if conversation.topic != "call":
            self._conversations.set_topic(conversation, "call", at)
        is_late = conversation.topic == "drill" and at - conversation.updated_at < _LATE_FOR_THE_DRILL
        if is_late and command_in(text) != "new_call":
            notice = "L’exercice est terminé, et ce message n’est pas noté. Si c’est un appel réel, renvoyez-le."
            return ChatResponse([marked(Reply(notice, [Button("C’est un appel réel", f"appel réel : {text}")]))], True)
        return ChatResponse([*self._call(message, conversation, call), *([_REAL] if drill_began else [])])

    def _is_for_exercises(self, text: str, conversation: Conversation, on_call: bool) -> bool:
        """For someone who is in no drill. In doubt it is a call: « exercice de tir, un blessé » starts nothing."""
        match command_in(text):
            case "start":
                return names_a_scenario(scenario_asked(text), self._assessor().doctrine)
            case "list" | "stop" | "table" | "new_table":
                return True
            case "undo":
                return conversation.topic == "table"
        if not on_call and fold(text) == "suite":
            return True
        # In a call, « 2 UA et 3 UR » is news of the incident.
        return is_table_entry(text) and (not on_call or conversation.topic == "table" or text[0] in "+-−")

    def _exercise(self, message: Message, conversation: Conversation, on_call: bool) -> list[Reply]:
        command = command_in(message.text)
        replies = self._exercises.receive(message.room, message.name, message.text or "aide")
        running = self._exercises.is_running(message.room)
        if running and (command == "start" or not on_call):
            topic = "drill"
        else:
            topic = "table" if is_table_entry(message.text) or conversation.topic == "table" else "call"
        self._conversations.set_topic(conversation, topic, self._clock())
        return [*replies, marked(Reply(_LEAVING))] if running and command in ("help", "new_call") else replies

    def _call(self, message: Message, conversation: Conversation, call: Call | None) -> list[Reply]:
        is_greeting = fold(message.text) in _GREETINGS and not (message.text and is_under_way(call, self._clock()))
        text = "aide" if is_greeting else message.text
        replies = self._calls.receive(conversation, call, message.name, text)
        return [*replies, _ALSO] if command_in(text) == "help" else replies

    def _without_records(self, text: str) -> list[Reply]:
        if answer := plan_reply(text, self._assessor().doctrine):
            return [answer]
        return [Reply(reply.text) for reply in converse(self._assessor(), [], text or "aide").replies]
