"""What a service has put into effect, as numbered files in its data folder. They are only ever added."""

import os
import re
import tempfile
from datetime import UTC, datetime
from pathlib import Path

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from assistant import paths
from assistant.doctrine.yaml_file import DoctrineError

_FILE_NAME = re.compile(r"([0-9]+)\.json")
_RETURN_TO_SHIPPED, _RETURN_TO_REVISION = "Retour à la doctrine livrée", "Retour à la révision "


class Confirmed(BaseModel):
    """The record that an administrator accepted an entry marked `to_confirm`."""

    by: str
    at: datetime
    # The entry's fingerprint at that time. An entry that changes must be confirmed again.
    fingerprint: str


class Revision(BaseModel):
    """One version of a service's own files and confirmations. Number 0 is the doctrine as shipped."""

    model_config = ConfigDict(frozen=True)

    number: int = 0
    at: datetime = Field(default_factory=lambda: datetime.now(UTC))
    by: str = ""
    note: str = "Doctrine livrée"
    # The text of the service's files, by name without ".yml".
    own: dict[str, str] = {}
    confirmed: dict[str, Confirmed] = {}
    # A copy of the shipped files of that time, used if `own` no longer fits them after an upgrade.
    shipped: dict[str, str] = {}

    @property
    def returns_to(self) -> int | None:
        """The revision that this one went back to, if it did. Its note is the record of that."""
        if self.note == _RETURN_TO_SHIPPED:
            return 0
        found = re.fullmatch(f"{_RETURN_TO_REVISION}([0-9]+)", self.note)
        return int(found[1]) if found else None


def return_note(number: int) -> str:
    """The note of a revision that goes back to revision `number`."""
    return f"{_RETURN_TO_REVISION}{number}" if number else _RETURN_TO_SHIPPED


def history_folder() -> Path:
    return paths.home() / "doctrine-history"


def revision_numbers(folder: Path) -> list[int]:
    """The numbers of the revisions in a folder, latest first."""
    try:
        names = os.listdir(folder)  # noqa: PTH208 (this runs on every request)
    except (FileNotFoundError, NotADirectoryError):
        return []
    return sorted((int(match[1]) for match in map(_FILE_NAME.fullmatch, names) if match), reverse=True)


def read_revision(folder: Path, number: int) -> Revision:
    if number == 0:
        return Revision()
    try:
        return Revision.model_validate_json((folder / f"{number:04}.json").read_bytes())
    except FileNotFoundError:
        raise DoctrineError(f"La révision {number} de la doctrine n’existe pas.") from None
    except (OSError, ValidationError) as error:
        raise DoctrineError(f"La révision {number} de la doctrine est illisible.") from error


def add_revision(folder: Path, revision: Revision) -> None:
    """Writes a revision's file atomically. If two people add the same number, the second is refused."""
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder) as scratch:
        draft = Path(scratch, "revision")
        with draft.open("w", encoding="utf-8") as file:
            file.write(revision.model_dump_json(indent=1))
            file.flush()
            os.fsync(file.fileno())
        try:
            os.link(draft, folder / f"{revision.number:04}.json")
        except FileExistsError:
            raise DoctrineError("La doctrine a changé entre-temps : recommencez.") from None
