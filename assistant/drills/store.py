"""Stores a room's drill, casualty table and messages. Writers lock the room's row, so none undoes another's work."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from typing import Any
from uuid import uuid4

from sqlmodel import Session, col, delete, select

from assistant.db.database import Database, insert_if_absent
from assistant.drills.tables import CasualtyEntry, CasualtyTable, DrillRun, Post, Room, Trainee

POSTS_KEPT = 500


class LockedRoom:
    """A room locked for writing. Changes to it, or to the rows that it returns, are saved when `lock_room` ends."""

    def __init__(self, session: Session, room: Room, at: datetime) -> None:
        self._session, self._room, self.at = session, room, at

    @property
    def table_id(self) -> str | None:
        return self._room.table_id

    def run(self) -> DrillRun | None:
        """The drill under way, if any."""
        return self._session.get(DrillRun, self._room.drill_id) if self._room.drill_id else None

    def start_run(self, title: str, state: dict[str, Any]) -> DrillRun:
        """Stores a new drill as the room's current one, and closes the casualty table."""
        run = DrillRun(
            id=uuid4().hex, room_id=self._room.id, title=title, started_at=self.at, updated_at=self.at, state=state
        )
        self._session.add(run)
        self._room.drill_id = run.id
        self.close_table()
        return run

    def end_run(self, run: DrillRun) -> None:
        run.ended_at, self._room.drill_id = run.updated_at, None

    def enrol(self, run: DrillRun, name: str) -> None:
        insert_if_absent(self._session, Trainee(run_id=run.id, name=name))

    def entries(self) -> Sequence[CasualtyEntry]:
        """The entries of the current casualty table, in order, undone ones included."""
        return entries_of(self._session, self.table_id) if self.table_id else []

    def add_entry(self, author: str, moves: list[Any]) -> None:
        """Adds an entry to the casualty table, opening a table if there is none."""
        if self._room.table_id is None:
            self._room.table_id = uuid4().hex
            self._session.add(CasualtyTable(id=self._room.table_id, room_id=self._room.id, opened_at=self.at))
        position = len(self.entries())
        self._session.add(
            CasualtyEntry(table_id=self._room.table_id, position=position, at=self.at, author=author, moves=moves)
        )

    def close_table(self) -> None:
        """Closes the casualty table. It can still be printed, and the next entry opens another."""
        self._room.table_id = None

    def post(self, author: str | None, text: str, buttons: list[dict[str, str]]) -> None:
        """Stores a message, and deletes those older than the last `POSTS_KEPT`."""
        room = self._room
        room.post_count += 1
        self._session.add(
            Post(room_id=room.id, position=room.post_count, at=self.at, author=author, text=text, buttons=buttons)
        )
        too_old = col(Post.position) <= room.post_count - POSTS_KEPT
        self._session.exec(delete(Post).where(col(Post.room_id) == room.id, too_old))


@contextmanager
def lock_room(database: Database, room_id: str, at: datetime) -> Iterator[LockedRoom]:
    """Locks a room for one transaction, creating it if need be."""
    with database.writing() as session:
        insert_if_absent(session, Room(id=room_id))
        yield LockedRoom(session, session.get_one(Room, room_id, with_for_update=True), at)


def current_run(database: Database, room_id: str) -> DrillRun | None:
    with database.reading() as session:
        return session.exec(
            select(DrillRun).join(Room, col(Room.drill_id) == DrillRun.id).where(Room.id == room_id)
        ).first()


def current_entries(database: Database, room_id: str) -> Sequence[CasualtyEntry]:
    """The entries of a room's current casualty table, read without a lock."""
    with database.reading() as session:
        room = session.get(Room, room_id)
        return entries_of(session, room.table_id) if room and room.table_id else []


def posts_after(database: Database, room_id: str, position: int) -> Sequence[Post]:
    query = select(Post).where(Post.room_id == room_id, Post.position > position).order_by(col(Post.position))
    with database.reading() as session:
        return session.exec(query).all()


def entries_of(session: Session, table_id: str) -> Sequence[CasualtyEntry]:
    query = select(CasualtyEntry).where(CasualtyEntry.table_id == table_id).order_by(col(CasualtyEntry.position))
    return session.exec(query).all()
