"""The current time and the local time zone. Records are in UTC; people read the service's local time."""

from datetime import UTC, date, datetime, time
from zoneinfo import ZoneInfo

from assistant.settings import ClockSettings


def now() -> datetime:
    return datetime.now(UTC)


def local_zone() -> ZoneInfo:
    return ZoneInfo(ClockSettings.current().timezone)


def local(moment: datetime) -> datetime:
    return moment.astimezone(local_zone())


def midnight(day: date) -> datetime:
    """The start of a local day, in UTC."""
    return datetime.combine(day, time(), local_zone()).astimezone(UTC)
