"""Whether speech recognition is available on this server, with the reason in French if not."""

from fastapi import APIRouter

from assistant.errors import CtaError
from assistant.speech.engine import SpeechEngine
from assistant.speech.models import NoSpeechModel, Use, load_engine, model_for

router = APIRouter()


@router.get("/speech")
def speech_status() -> dict[str, str | None]:
    """The engine that hears live speech, or why there is none."""
    try:
        return {"engine": model_for("live").engine, "message": None}
    except CtaError as error:
        return {"engine": None, "message": _explain(error)}


def engine_for(use: Use) -> SpeechEngine:
    """The loaded engine for this use. Raises a CtaError in French if there is none."""
    try:
        return load_engine(use)
    except CtaError as error:
        raise CtaError(_explain(error)) from error


def _explain(error: CtaError) -> str:
    if isinstance(error, NoSpeechModel):
        return f"Aucun modèle vocal n’est installé. Sur le serveur, lancez : {error.command}"
    return f"La reconnaissance vocale est hors service ({error})."
