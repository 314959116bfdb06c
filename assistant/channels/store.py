"""Where each person stands in a chat: their call, and what they last spoke of."""

from datetime import datetime

from assistant.calls.tables import Call
from assistant.channels.tables import Conversation
from assistant.db.database import Database, insert_if_absent


class Conversations:
    def __init__(self, database: Database) -> None:
        self._database = database

    def get(self, room_id: str, sender: str, at: datetime) -> tuple[Conversation, Call | None]:
        """A stranger's is blank, and not stored yet."""
        with self._database.reading() as session:
            found = session.get(Conversation, (room_id, sender))
            call = session.get(Call, found.call_id) if found and found.call_id else None
        return found or Conversation(room_id=room_id, sender=sender, updated_at=at), call

    def set_topic(self, seen: Conversation, topic: str, at: datetime) -> None:
        with self._database.writing() as session:
            insert_if_absent(session, seen)
            row = session.get_one(Conversation, (seen.room_id, seen.sender), with_for_update=True)
            row.topic, row.updated_at = topic, at

    def attach(self, seen: Conversation, call_id: str) -> str:
        """Returns the person's call: this one, unless another message of theirs has just opened one."""
        with self._database.writing() as session:
            insert_if_absent(session, seen)
            row = session.get_one(Conversation, (seen.room_id, seen.sender), with_for_update=True)
            if row.call_id is None or row.call_id == seen.call_id:
                row.call_id = call_id
            return row.call_id
