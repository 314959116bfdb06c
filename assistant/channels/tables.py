"""The database table of chat conversations."""

from datetime import datetime

from sqlmodel import Field, SQLModel


class Conversation(SQLModel, table=True):
    """The state of one person's chat in one room."""

    __tablename__ = "conversations"

    room_id: str = Field(primary_key=True)
    sender: str = Field(primary_key=True)
    call_id: str | None = Field(default=None, index=True, foreign_key="calls.id", ondelete="SET NULL")
    # What they last spoke of: "call", "drill" or "table".
    topic: str = "call"
    updated_at: datetime
