"""Real calls held in chat. They are stored like any other, so that they are handed over and reviewed."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime, timedelta

from assistant.calls.same_place import same_place
from assistant.calls.store import CallStore
from assistant.calls.tables import Call, Origin
from assistant.channels.store import ConversationStore
from assistant.channels.tables import Conversation
from assistant.dialogue import Assessor
from assistant.dialogue.conversation import Button, ChatTurn, Reply, command_of, converse
from assistant.dialogue.events import Answer, Closing, Event, Utterance
from assistant.drills.casualties.parsing import is_table_entry
from assistant.errors import Conflict
from assistant.handover.store import Outbox
from assistant.handover.tables import Delivery
from assistant.text import fold

IDLE_AFTER = timedelta(minutes=15)

# The first words of a sentence that continues an earlier one: « il ne respire plus », « le feu gagne ».
_CONTINUATION = re.compile(
    r"(?:oui |non )?(?:ils?(?! y)|elles?|son|sa|ses|la victime|en fait|finalement|maintenant|et|mais)\b"
)
_DEFINITE_ARTICLE = re.compile(r"(?:le|la|les|l|ca)\b")


def is_recent(call: Call | None, at: datetime) -> bool:
    """Whether a call is open and not idle, confirmed or not."""
    return call is not None and not call.closed_at and at - call.updated_at < IDLE_AFTER


def is_under_way(call: Call | None, at: datetime, unless_confirmed_before: datetime | None = None) -> bool:
    """Whether a call is open, not idle and not confirmed.

    With `unless_confirmed_before`, a call confirmed after that time is still under way.
    """
    if call is None or not is_recent(call, at):
        return False
    cutoff = unless_confirmed_before or datetime.max.replace(tzinfo=UTC)
    return call.confirmed_at is None or call.confirmed_at > cutoff


def _not_delivered(delivery: Delivery) -> Reply:
    advice = "Le logiciel d’alerte n’a pas reçu ce départ. Saisissez-le à la main, ou tapez « renvoyer »"
    return Reply(f"⚠ {advice} : {delivery.summary}", [Button("Renvoyer", "renvoyer")])


class ChatCalls:
    """Turns chat messages into the events of stored calls."""

    def __init__(
        self,
        calls: CallStore,
        conversations: ConversationStore,
        outbox: Outbox,
        assessor: Callable[[], Assessor],
        origin: Origin,
        clock: Callable[[], datetime],
    ) -> None:
        self._calls, self._conversations, self._outbox = calls, conversations, outbox
        self._assessor, self._origin, self._clock = assessor, origin, clock

    def receive(self, conversation: Conversation, call: Call | None, name: str, text: str) -> list[Reply]:
        """Adds a message to the sender's call, or opens a new call with it, and returns the replies."""
        if command_of(text) == "resend" and (failures := self._outbox.undelivered(name)):
            for _, failed in failures:
                self._outbox.send_again(failed.id)
            return [Reply("Nouvel essai de transmission. Un nouvel échec sera signalé à votre prochain message.")]
        replies = self._replies(conversation, call, name, text)
        return [*(_not_delivered(failed) for failed, _ in self._outbox.undelivered(name)), *replies]

    def _replies(self, conversation: Conversation, call: Call | None, name: str, text: str) -> list[Reply]:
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
        """Closes the previous call and opens a new one, even if `text` is empty."""
        if previous:
            self._close(previous, name)
        turn = converse(self._assessor(), [], text or "nouvel appel")
        self._append(self._create(conversation, name), turn.events, name)
        return turn.replies

    def _is_another_incident(self, call: Call, events: list[Event], turn: ChatTurn, text: str) -> bool:
        """Whether a message sent after a confirmation or a long silence reports a new incident.

        In doubt it does, so that it gets its own departure.
        """
        statement = next((event for event in turn.events if isinstance(event, Utterance | Answer)), None)
        is_a_count = is_table_entry(text) and is_recent(call, self._clock())
        if statement is None or is_a_count:
            return False
        if isinstance(statement, Answer):
            # Almost any text is accepted as an address, so only an answer to a closed question settles it.
            if (question := self._assessor().assess(events).question) and question.kind != "text":
                return False
        elif self._clock() - call.updated_at >= IDLE_AFTER:
            return True
        standalone = self._assessor().assess([Utterance(text=text)])
        if standalone.nature is None and standalone.attack == "none":
            return False
        brings_the_address = "address" in standalone.facts and not call.address
        if brings_the_address and standalone.nature and standalone.nature.code == call.nature:
            return False
        if standalone.location.status == "found" and call.place:
            return not same_place(standalone.location.label, call.place)
        if (address := standalone.facts.get("address")) and call.address:
            new_address, known_address = fold(str(address.value)), fold(call.address)
            return new_address not in known_address and known_address not in new_address
        same_family = standalone.nature is not None and standalone.nature.code[:3] == (call.nature or "")[:3]
        continues = _CONTINUATION.match(fold(text)) or (same_family and _DEFINITE_ARTICLE.match(fold(text)))
        return not continues

    def _create(self, conversation: Conversation, name: str) -> str:
        """Creates a call and returns its id, or that of the call that a concurrent message has just opened."""
        created_id = self._calls.create(name, self._origin, at=self._clock()).id
        if (attached_id := self._conversations.attach(conversation, created_id)) != created_id:
            self._calls.erase(created_id)
        return attached_id

    def _append(self, call_id: str, events: list[Event], name: str) -> None:
        for event in events:
            self._calls.append(call_id, event, name, at=self._clock())

    def _close(self, call: Call, name: str) -> None:
        with suppress(Conflict):  # it is closed already
            self._append(call.id, [Closing()], name)
