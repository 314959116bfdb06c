"""Real calls held in chat. They are stored like any other, so that they are handed over and reviewed."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime, timedelta

from assistant.calls.store import CallStore
from assistant.calls.tables import Call, Origin
from assistant.channels.store import Conversations
from assistant.channels.tables import Conversation
from assistant.dialogue import Assessor
from assistant.dialogue.conversation import ChatTurn, Reply, converse
from assistant.dialogue.events import Answer, Closing, Event, Utterance
from assistant.errors import Conflict
from assistant.text import fold

IDLE_AFTER = timedelta(minutes=15)

# How a sentence opens when it goes on with what was said before: « il ne respire plus », « le feu gagne ».
_GOES_ON = re.compile(
    r"(?:oui |non )?(?:ils?(?! y)|elles?|son|sa|ses|la victime|en fait|finalement|maintenant|et|mais)\b"
)
_DEFINITE = re.compile(r"(?:le|la|les|l|ca)\b")


def is_under_way(call: Call | None, at: datetime, unless_confirmed_before: datetime | None = None) -> bool:
    """Open, not idle, and not confirmed (by default, at any time)."""
    if call is None or call.closed_at or at - call.updated_at >= IDLE_AFTER:
        return False
    return call.confirmed_at is None or call.confirmed_at > (
        unless_confirmed_before or datetime.max.replace(tzinfo=UTC)
    )


class ChatCalls:
    def __init__(
        self,
        calls: CallStore,
        conversations: Conversations,
        assessor: Callable[[], Assessor],
        origin: Origin,
        clock: Callable[[], datetime],
    ) -> None:
        self._calls, self._conversations = calls, conversations
        self._assessor, self._origin, self._clock = assessor, origin, clock

    def receive(self, conversation: Conversation, call: Call | None, name: str, text: str) -> list[Reply]:
        if call is None or call.closed_at:
            turn = converse(self._assessor(), [], text)
            if turn.events:  # « aide » opens no call
                self._append(self._create(conversation, name), turn.events, name)
            return turn.replies
        events = self._calls.events(call.id)
        turn = converse(self._assessor(), events, text)
        if turn.restart:
            self._close(call, name)
            return turn.replies
        if not is_under_way(call, self._clock()) and self._is_another_incident(call, events, turn, text):
            return [
                *self.start(conversation, call, name, text),
                Reply("C’est un nouvel appel : le précédent est clos."),
            ]
        self._append(call.id, turn.events, name)
        return turn.replies

    def start(self, conversation: Conversation, previous: Call | None, name: str, text: str) -> list[Reply]:
        """A new call, even before its first words."""
        if previous:
            self._close(previous, name)
        turn = converse(self._assessor(), [], text or "nouvel appel")
        self._append(self._create(conversation, name), turn.events, name)
        return turn.replies

    def _is_another_incident(self, call: Call, events: list[Event], turn: ChatTurn, text: str) -> bool:
        """After a confirmation or a long silence. In doubt it is: a call of its own gets a departure of its own."""
        told = next((event for event in turn.events if isinstance(event, Utterance | Answer)), None)
        if told is None:
            return False
        if isinstance(told, Answer):
            # Nearly any words pass for an address, so those are looked at again.
            if (asked := self._assessor().assess(events).question) and asked.kind != "text":
                return False
        elif self._clock() - call.updated_at >= IDLE_AFTER:
            return True
        alone = self._assessor().assess([Utterance(text=text)])
        if alone.nature is None and alone.attack == "none":
            return False
        if (address := alone.facts.get("address")) and call.address:
            here, there = fold(str(address.value)), fold(call.address)
            return here not in there and there not in here
        same_family = alone.nature is not None and alone.nature.code[:3] == (call.nature or "")[:3]
        return not (_GOES_ON.match(fold(text)) or (same_family and _DEFINITE.match(fold(text))))

    def _create(self, conversation: Conversation, name: str) -> str:
        ours = self._calls.create(name, self._origin, at=self._clock()).id
        if (holding := self._conversations.attach(conversation, ours)) != ours:
            self._calls.erase(ours)
        return holding

    def _append(self, call_id: str, events: list[Event], name: str) -> None:
        for event in events:
            self._calls.append(call_id, event, name, at=self._clock())

    def _close(self, call: Call, name: str) -> None:
        with suppress(Conflict):  # it is closed already
            self._append(call.id, [Closing()], name)
