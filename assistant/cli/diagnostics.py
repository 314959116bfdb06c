"""What `cta doctor` looks at. Each check imports what it needs, so that a broken part does not hide the others."""

import difflib
import os
import platform
import shutil
from collections.abc import Callable, Iterator
from contextlib import closing
from datetime import UTC, datetime
from importlib import import_module
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from assistant import paths, settings
from assistant.errors import CtaError

if TYPE_CHECKING:
    from assistant.db.database import Database

# A verdict and its explanation.
Diagnostic = tuple[Literal["ok", "note", "FAULT"], str]
Diagnostics = Iterator[Diagnostic]

_MIN_FREE_BYTES = 500 * 10**6
_TRIAL_CALL = "mon mari est inconscient, il ne respire plus"


def run_diagnostics() -> Iterator[tuple[str, Diagnostic]]:
    """Runs every check, and yields each diagnostic with its subject. A check that raises gives a fault."""
    checks: dict[str, Callable[[], Diagnostics]] = {
        "version": _version,
        "settings": _settings,
        "data folder": _data_folder,
        "doctrine": _doctrine,
        "model": _model,
        "places": _places,
        "speech": _speech,
        "database": _database,
        "backups": _backups,
    }
    for subject, check in checks.items():
        try:
            for diagnostic in check():
                yield subject, diagnostic
        except Exception as error:  # Whatever fails here would fail in the server too.
            yield subject, ("FAULT", str(error) if isinstance(error, CtaError) else f"{type(error).__name__}: {error}")


def _version() -> Diagnostics:
    yield "ok", f"cta-assistant {version('cta-assistant')}, Python {platform.python_version()}, {os.cpu_count()} cores"
    import_module("assistant.app")  # fails if a library that the server needs is missing


def _settings() -> Diagnostics:
    for name in settings.unknown_variables():
        [nearest] = difflib.get_close_matches(name, settings.VARIABLES, 1, 0)
        yield "note", f"{name} is ignored. The nearest setting is {nearest}"
    zone, level = settings.ClockSettings.current().timezone, settings.LogSettings.current().log_level
    channels = settings.ChannelSettings.current()
    switches = {
        "webhook": settings.HandoverSettings.current().webhook_url,
        "Mattermost": channels.mattermost_token,
        "Slack": channels.slack_signing_secret,
        "keeping the sound": settings.AudioSettings.current().keep_audio,
    }
    states = ", ".join(f"{part} {'on' if on else 'off'}" for part, on in switches.items())
    yield "ok", f"{zone}, logs at {level}, {states}"


def _data_folder() -> Diagnostics:
    home = paths.home().absolute()
    nearest = next(folder for folder in (home, *home.parents) if folder.exists())
    if not (nearest.is_dir() and os.access(nearest, os.W_OK | os.X_OK)):
        raise CtaError(f"{nearest} is not a folder that this user may write in: check CTA_HOME")
    free = shutil.disk_usage(nearest).free
    if free < _MIN_FREE_BYTES:
        raise CtaError(f"only {free / 1e6:.0f} MB are free for {home}: calls are not saved on a full disk")
    yield "ok", f"{home}{'' if nearest == home else ' (not made yet)'}, {free / 1e9:.1f} GB free"


def _doctrine() -> Diagnostics:
    from assistant.doctrine.active import in_effect
    from assistant.review.checks.definitions import load_checks

    current = in_effect()
    doctrine = current.doctrine
    origin = f"revision {current.latest}" if current.latest else "as shipped"
    contents = f"{len(doctrine.natures)} natures, {len(doctrine.departures)} departures"
    yield ("FAULT", current.warning) if current.warning else ("ok", f"{doctrine.version}, {origin}: {contents}")
    load_checks()


def _model() -> Diagnostics:
    from assistant.dialogue.events import Utterance
    from assistant.dialogue.loading import load_assessor, model_folder
    from assistant.understanding import first_format

    assessor, folder = load_assessor(), model_folder()
    shipped = folder == paths.MODELS
    if assessor.reader.model is None:
        remedy = "Install cta-assistant again" if shipped else "Run: cta train --rollback"
        raise CtaError(f"the model in {folder} cannot be read, so only labels and alarms are matched. {remedy}")
    assessment = assessor.assess([Utterance(text=_TRIAL_CALL)])
    if not (assessment.vital and assessment.departure):
        raise CtaError(f"« {_TRIAL_CALL} » gets no vital departure: check the model and the doctrine")
    if first_format.is_first_format(folder):
        yield "note", f"the model in {folder} {first_format.ADVICE}"
    origin = "as shipped" if shipped else "trained here"
    yield "ok", f"{assessor.reader.version}, {origin}; a cardiac arrest gets departure {assessment.departure.code}"


def _places() -> Diagnostics:
    from assistant.places.base import AddressBase, base_file

    if not base_file().exists():
        yield "note", "there is no address base, so addresses are not checked. Run: cta places install 03"
        return
    with closing(AddressBase(base_file())) as base:
        parts = ", ".join(dict.fromkeys(source.area or source.kind for source in base.sources))
        yield "ok", f"{parts}; the oldest part was imported on {min(each.imported_at for each in base.sources)[:10]}"


def _speech() -> Diagnostics:
    from assistant.speech.models import NoSpeechModel, Use, load_engine, model_for

    uses: dict[Use, str] = {"live": "live speech", "recordings": "recordings"}
    try:
        for use, purpose in uses.items():
            load_engine(use)
            yield "ok", f"{model_for(use).origin}, for {purpose}"
    except NoSpeechModel as error:
        # A speech model is optional, unless the settings name an engine.
        yield "FAULT" if settings.SpeechSettings.current().speech_engine else "note", str(error)


def _database() -> Diagnostics:
    from assistant.db import revisions
    from assistant.db.database import Database, database_url

    url = database_url()
    if url.get_backend_name() == "sqlite" and not Path(url.database or "").exists():
        yield "note", f"there is none yet at {url.database}: `cta serve` makes it"
        return
    with closing(Database(url)) as database:
        with database.reading() as session:
            revision = revisions.current(session.connection())
            if database.file and session.connection().exec_driver_sql("PRAGMA quick_check(1)").scalar() != "ok":
                raise CtaError(f"{database} is damaged: put a backup back with `cta restore`")
        if revision == revisions.latest():
            yield from _records(database)
        else:
            yield "note", f"{database} is {'of an older version' if revision else 'empty'}: `cta serve` prepares it"


def _records(database: "Database") -> Diagnostics:
    from sqlmodel import col, func, select

    from assistant.accounts.store import Accounts
    from assistant.accounts.tables import Role
    from assistant.calls.tables import Call
    from assistant.handover.store import is_failing
    from assistant.handover.tables import Delivery
    from assistant.review.erasure import retention

    undelivered = select(func.count()).select_from(Delivery).where(is_failing())
    with database.reading() as session:
        calls = session.exec(select(func.count()).select_from(Call)).one()
        retried = session.exec(undelivered.where(col(Delivery.due_at).is_not(None))).one()
        given_up = session.exec(undelivered).one() - retried
    kept = retention(database)
    yield "ok", f"{database}: {calls} call(s), kept {f'{kept.days} days' if kept else 'for ever'}"
    if not any(account.active and account.role == Role.ADMINISTRATOR for account in Accounts(database).all()):
        yield "note", "there is no administrator: `cta serve` prints a link that creates one"
    if retried:
        yield "FAULT", f"the webhook's receiver has not taken {retried} confirmation(s); they are being sent again"
    if given_up:
        yield "note", f"{given_up} confirmation(s) never reached the webhook's receiver"


def _backups() -> Diagnostics:
    folder = paths.home() / "backups"
    if times := [file.stat().st_mtime for file in folder.glob("*.sqlite3")]:
        yield "ok", f"{len(times)} in {folder}, the latest of {datetime.fromtimestamp(max(times), UTC):%Y-%m-%d}"
    else:
        yield "note", f"there is none in {folder}. Run: cta backup"
