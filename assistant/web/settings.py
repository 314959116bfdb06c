"""What the administrator sets in the environment."""

import os
import re
from dataclasses import dataclass, field
from typing import Self

import httpx

from assistant.clock import local_zone
from assistant.errors import CtaError

MIN_SECRET_LENGTH = 16


@dataclass(frozen=True)
class Settings:
    database_url: str | None = None
    webhook_url: str | None = None
    webhook_secret: str = field(default="", repr=False)
    # The sender in CISU case identifiers.
    organization: str = "fr.fire.cta"
    # Pages say that it is a demonstration, and its calls never reach the webhook.
    demo: bool = False

    @classmethod
    def from_environment(cls) -> Self:
        local_zone()
        settings = cls(
            webhook_url=os.environ.get("CTA_WEBHOOK_URL") or None,
            webhook_secret=os.environ.get("CTA_WEBHOOK_SECRET", ""),
            organization=os.environ.get("CTA_ORGANIZATION") or cls.organization,
        )
        if not re.fullmatch(r"[\w-]+(\.[\w-]+){2,5}", settings.organization, re.ASCII):
            raise CtaError("CTA_ORGANIZATION has three to six parts joined by dots, such as fr.fire.sdis03")
        if settings.webhook_url and not _is_web_address(settings.webhook_url):
            raise CtaError("CTA_WEBHOOK_URL must be an http:// or https:// address")
        if settings.webhook_url and len(settings.webhook_secret) < MIN_SECRET_LENGTH:
            raise CtaError(f"CTA_WEBHOOK_URL needs a CTA_WEBHOOK_SECRET of at least {MIN_SECRET_LENGTH} characters")
        return settings


def _is_web_address(address: str) -> bool:
    try:
        url = httpx.URL(address)
    except httpx.InvalidURL:
        return False
    return url.scheme in ("http", "https") and bool(url.host)
