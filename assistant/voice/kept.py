"""Where a call's sound is kept, if the service has chosen to keep it."""

import os
from pathlib import Path

from assistant.paths import home


def audio_folder(call_id: str) -> Path:
    return home() / "audio" / call_id


def keeps_audio() -> bool:
    return os.environ.get("CTA_KEEP_AUDIO", "").strip().lower() in ("1", "true", "yes", "on")
