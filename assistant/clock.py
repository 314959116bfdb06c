"""Records are in UTC; people read the service's local time."""

import os
from datetime import UTC, date, datetime, time
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from assistant.errors import CtaError


def now() -> datetime:
    return datetime.now(UTC)


def local_zone() -> ZoneInfo:
    name = os.environ.get("CTA_TIMEZONE") or "Europe/Paris"
    try:
        return ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise CtaError(f"CTA_TIMEZONE: {name!r} is not a time zone, such as Europe/Paris") from None


def local(moment: datetime) -> datetime:
    return moment.astimezone(local_zone())


def midnight(day: date) -> datetime:
    """When a local day starts."""
    return datetime.combine(day, time(), local_zone()).astimezone(UTC)
