"""Stores each person's conversation in a chat: their current call, and what they last spoke of."""

from datetime import datetime

from assistant.calls.tables import Call
from assistant.channels.tables import Conversation
from assistant.db.database import Database, insert_if_absent


class ConversationStore:
    """Reads and updates conversations."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def get(self, room_id: str, sender: str, at: datetime) -> tuple[Conversation, Call | None]:
        """A sender's conversation and its call. A new sender gets a blank one, not stored yet."""
        with self._database.reading() as session:
            found = session.get(Conversation, (room_id, sender))
            call = session.get(Call, found.call_id) if found and found.call_id else None
        return found or Conversation(room_id=room_id, sender=sender, updated_at=at), call

    def set_topic(self, conversation: Conversation, topic: str, at: datetime) -> None:
        with self._database.writing() as session:
            insert_if_absent(session, conversation)
            row = session.get_one(Conversation, (conversation.room_id, conversation.sender), with_for_update=True)
            row.topic, row.updated_at = topic, at

    def attach(self, conversation: Conversation, call_id: str) -> str:
        """Links a call to the conversation, unless another message has just linked one. Returns the linked id."""
        with self._database.writing() as session:
            insert_if_absent(session, conversation)
            row = session.get_one(Conversation, (conversation.room_id, conversation.sender), with_for_update=True)
            if row.call_id is None or row.call_id == conversation.call_id:
                row.call_id = call_id
            return row.call_id
