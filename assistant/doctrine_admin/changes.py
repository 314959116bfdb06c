"""Changing the doctrine in effect. A change is validated when it is made, and counts only once it is applied."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from pathlib import Path

from assistant import paths
from assistant.doctrine.active import InEffect, doctrine_of, in_effect
from assistant.doctrine.loading import merged_sources, read_texts, shipped_texts
from assistant.doctrine.model import FILES, Doctrine
from assistant.doctrine.proof import advice_faults
from assistant.doctrine.readings import ReadingToConfirm, readings
from assistant.doctrine.revisions import (
    Confirmed,
    Revision,
    add_revision,
    history_folder,
    read_revision,
    return_note,
    revision_numbers,
)
from assistant.doctrine.yaml_file import DoctrineError, read_text
from assistant.doctrine_admin.differences import Difference, differences


@dataclass(frozen=True)
class Change:
    """A validated doctrine that is not applied yet, with the service's files that give it and the one it replaces."""

    base: InEffect
    own: dict[str, str]
    note: str
    doctrine: Doctrine
    # The sheets, columns and lines of a spreadsheet that were not read.
    left_out: tuple[str, ...] = field(default=(), kw_only=True)
    # The revision whose files these are, when the change is a way back.
    back_to: int | None = None

    @property
    def differences(self) -> list[Difference]:
        return differences(self.base.doctrine, self.doctrine)

    @property
    def is_empty(self) -> bool:
        """Whether applying it would change nothing."""
        return self.own == self.base.revision.own and not self.base.warning


def own_folder() -> Path:
    """Where a service edits its files."""
    return paths.home() / "doctrine"


def change_to(own: Mapping[str, str], note: str) -> Change:
    """The change to `own`, the texts of all the service's files. Raises a DoctrineError that lists their faults.

    An advice fault that the doctrine in effect already has is let through: the change may be urgent and unrelated.
    """
    change = _unproved_change(own, note)
    existing_faults = {found.fault for found in change.base.advice_faults}
    if faults := [str(found) for found in advice_faults(change.doctrine) if found.fault not in existing_faults]:
        raise DoctrineError("\n".join(faults))
    return change


def _unproved_change(own: Mapping[str, str], note: str) -> Change:
    base = in_effect()
    return Change(base, dict(own), note, doctrine_of(Revision(own=dict(own), confirmed=base.revision.confirmed)))


def change_from_folder(folder: Path | None = None) -> Change:
    """The change to the YAML files of a folder, by default the service's own."""
    folder = folder or own_folder()
    if not folder.is_dir():
        raise DoctrineError(f"Le dossier {folder} n’existe pas : créez-le et mettez-y vos fichiers.")
    return change_to(read_texts(folder), "Fichiers du service")


def change_back(number: int | None = None) -> Change:
    """The change back to a revision's files, by default those before the last change. Confirmations are kept."""
    number = _before_last_change() if number is None else number
    # No proof, so that going back is never blocked by an advice fault: these files were already in use.
    return replace(_unproved_change(read_revision(history_folder(), number).own, return_note(number)), back_to=number)


def _before_last_change() -> int:
    """The last revision whose files differ from today's, leaving out those that a way back has undone."""
    current = in_effect().revision
    latest = current.number
    for revision in history():
        if revision.number > latest:
            continue
        if revision.own != current.own:
            return revision.number
        if revision.returns_to is not None:
            latest = revision.returns_to
    return 0


def history() -> list[Revision]:
    """Every revision, from the latest down to the shipped doctrine. A damaged one is left out."""
    found = []
    for number in (*revision_numbers(history_folder()), 0):
        try:
            found.append(read_revision(history_folder(), number))
        except DoctrineError:
            continue
    return found


def apply_change(change: Change, by: str) -> Revision:
    """Puts a change into effect as a new revision. Refused if the doctrine has changed since its preview."""
    revision = _add_next_revision(change.base, by, change.note, change.own, change.base.revision.confirmed)
    _update_own_folder(change.base.revision.own, revision)
    return revision


def current_readings() -> list[tuple[ReadingToConfirm, Confirmed | None]]:
    """Every entry marked `to_confirm`, with the service's confirmation if it has one."""
    revision = in_effect().revision
    return [(reading, reading.confirmation(revision.confirmed)) for reading in _readings(revision)]


def confirm(key: str, by: str, *, withdraw: bool = False) -> None:
    """Confirms the entry `key`, or withdraws its confirmation, as a new revision. Does nothing if already so."""
    base = in_effect()
    reading = next((reading for reading in _readings(base.revision) if reading.key == key), None)
    if reading is None:
        raise DoctrineError(f"Rien n’est à confirmer sous le nom « {key[:80]} ».")
    is_confirmed, should_be_confirmed = bool(reading.confirmation(base.revision.confirmed)), not withdraw
    if is_confirmed == should_be_confirmed:
        return
    confirmed = {name: given for name, given in base.revision.confirmed.items() if name != key}
    if not withdraw:
        confirmed[key] = Confirmed(by=by, at=datetime.now(UTC), fingerprint=reading.fingerprint)
    note = f"{'Confirmation retirée' if withdraw else 'Confirmation'} : {key.rstrip(':')}"
    doctrine_of(Revision(own=base.revision.own, confirmed=confirmed))  # raises if the result would not load
    _add_next_revision(base, by, note, base.revision.own, confirmed)


def _readings(revision: Revision) -> list[ReadingToConfirm]:
    try:
        return readings(merged_sources(revision.own))
    except DoctrineError:  # after an upgrade that these files no longer fit
        return readings(merged_sources(revision.own, revision.shipped))


def _add_next_revision(
    base: InEffect, by: str, note: str, own: dict[str, str], confirmed: dict[str, Confirmed]
) -> Revision:
    shipped = dict(shipped_texts()) if own else {}
    revision = Revision(number=base.latest + 1, by=by, note=note, own=own, confirmed=confirmed, shipped=shipped)
    add_revision(history_folder(), revision)
    return revision


def _update_own_folder(before: Mapping[str, str], revision: Revision) -> None:
    """Writes a revision's files to the service's folder, so that the next change from there does not undo it.

    A file with edits that were never applied is renamed rather than overwritten.
    """
    own_folder().mkdir(parents=True, exist_ok=True)
    for name in FILES:
        path, text = own_folder() / f"{name}.yml", revision.own.get(name)
        on_disk = read_text(path) if path.exists() else None
        needs_no_update = text in (on_disk, before.get(name))
        is_missing = on_disk is None and text is not None
        if needs_no_update and not is_missing:
            continue
        has_unapplied_edit = on_disk not in (None, before.get(name))
        if has_unapplied_edit:
            path.replace(path.with_name(f"{path.name}.before-{revision.number}"))
        if text is None:
            path.unlink(missing_ok=True)
        else:
            path.write_bytes(text.encode())
