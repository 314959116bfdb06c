"""Every `CTA_` variable. They are read in groups, so that a wrong webhook address does not stop a backup."""

import os
import re
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any, Literal, Self
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo

from platformdirs import user_data_path
from pydantic import AfterValidator, BeforeValidator, Field, ValidationError, model_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

from assistant.errors import CtaError

PREFIX = "CTA_"
MIN_SECRET_LENGTH = 16

_Lowered = BeforeValidator(lambda value: value.strip().lower() if isinstance(value, str) else value)
_Switch = Annotated[bool, BeforeValidator(lambda value: str(value).strip().lower() in ("1", "true", "yes", "on"))]


class _Settings(BaseSettings):
    """A group of variables. A field's description is what its error message says of it."""

    model_config = SettingsConfigDict(env_prefix=PREFIX, env_ignore_empty=True, frozen=True)

    @classmethod
    def variables(cls) -> list[str]:
        return [PREFIX + name.upper() for name in cls.model_fields]

    @classmethod
    def current(cls) -> Self:
        """As the environment is now. Raises a CtaError that names a wrong variable."""
        settings: Self = _read(cls, *map(os.environ.get, cls.variables()))
        return settings


@lru_cache(maxsize=32)
def _read(group: type[_Settings], *_values: str | None) -> Any:
    try:
        return group()
    except ValidationError as error:
        fault = error.errors()[0]
        if not fault["loc"]:
            raise CtaError(str(fault["ctx"]["error"])) from None
        name = str(fault["loc"][0])
        raise CtaError(f"{PREFIX}{name.upper()} must be {group.model_fields[name].description}") from None


class StorageSettings(_Settings):
    home: Path | None = None
    database_url: str | None = Field(default=None, repr=False)

    @property
    def data_folder(self) -> Path:
        return (self.home or user_data_path("cta-assistant")).expanduser()


def _known_zone(name: str) -> str:
    try:
        return ZoneInfo(name).key
    except (KeyError, OSError) as error:
        raise ValueError(name) from error


class ClockSettings(_Settings):
    timezone: Annotated[str, AfterValidator(_known_zone)] = Field(
        default="Europe/Paris", description="a time zone, such as Europe/Paris"
    )


class LogSettings(_Settings):
    log_level: Annotated[Literal["debug", "info", "warning", "error"], _Lowered] = Field(
        default="info", description="debug, info, warning or error"
    )


class SpeechSettings(_Settings):
    # Empty: the better engine for each use.
    speech_engine: Annotated[Literal["", "vosk", "whisper"], _Lowered] = Field(
        default="", description="vosk or whisper"
    )


class AudioSettings(_Settings):
    keep_audio: _Switch = False


def _web_address(address: str) -> str:
    parts = urlsplit(address)
    if parts.scheme not in ("http", "https") or not parts.hostname or parts.port == 0 or not address.isprintable():
        raise ValueError(address)
    return address


class HandoverSettings(_Settings):
    webhook_url: Annotated[str, AfterValidator(_web_address)] | None = Field(
        default=None, description="an http:// or https:// address"
    )
    webhook_secret: str = Field(default="", repr=False)
    # The sender in CISU case identifiers.
    organization: str = Field(
        default="fr.fire.cta",
        pattern=re.compile(r"^[\w-]+(\.[\w-]+){2,5}\Z", re.ASCII),
        description="three to six parts joined by dots, such as fr.fire.sdis03",
    )

    @model_validator(mode="after")
    def _webhook_has_a_secret(self) -> Self:
        if self.webhook_url and len(self.webhook_secret) < MIN_SECRET_LENGTH:
            raise ValueError(f"CTA_WEBHOOK_URL needs a CTA_WEBHOOK_SECRET of at least {MIN_SECRET_LENGTH} characters")
        return self


def _split(listed: object) -> object:
    return listed.replace(",", " ").split() if isinstance(listed, str) else listed


class ChannelSettings(_Settings):
    # Mattermost gives each command and each webhook a token of its own.
    mattermost_token: Annotated[tuple[str, ...], NoDecode, BeforeValidator(_split)] = Field(default=(), repr=False)
    slack_signing_secret: Annotated[str, AfterValidator(str.strip)] = Field(default="", repr=False)


class RasaSettings(_Settings):
    """For script/rasa and the benchmark against Rasa."""

    rasa_python: Path | None = None
    rasa_venv: Path | None = None


VARIABLES = sorted(name for group in _Settings.__subclasses__() for name in group.variables())


def unknown_variables() -> list[str]:
    """The `CTA_` variables of the environment that nothing reads."""
    return sorted(name for name in os.environ if name.startswith(PREFIX) and name not in VARIABLES)


def use_data_folder(folder: Path) -> None:
    """Makes this process keep everything in that folder, its database included."""
    os.environ["CTA_HOME"] = str(folder)
    os.environ.pop("CTA_DATABASE_URL", None)
