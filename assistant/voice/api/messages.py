"""The messages that the server sends on the voice socket. Their `message` field is for the call taker to read."""

from dataclasses import asdict

from assistant.calls.tables import Step
from assistant.errors import CtaError, DatabaseUnavailable
from assistant.speech.live import Behind, Lost, Partial, Update
from assistant.speech.spoken_line import SpokenLine

Message = dict[str, object]

READY: Message = {"type": "ready"}
DONE: Message = {"type": "done"}


def stored(line: SpokenLine, step: Step) -> Message:
    """The message for a line that was added to the call."""
    return {"type": "utterance", **asdict(line), "position": step.position, "assessment": step.assessment_json}


def refused(line: SpokenLine, error: CtaError) -> Message:
    """The message for a line that could not be stored. It carries the words, which are kept nowhere else."""
    cause = "La base de données ne répond pas." if isinstance(error, DatabaseUnavailable) else error
    return {"type": "refused", **asdict(line), "message": f"{cause} Non enregistré : « {line.text} »"}


def failed(cause: object) -> Message:
    return {"type": "error", "message": str(cause)}


def progress(update: Update) -> Message:
    """The message for any update but a line with words."""
    match update:
        case Partial():
            return {"type": "partial", **asdict(update)}
        case Behind():
            return {"type": "behind", **asdict(update)}
        case Lost():
            message = "Transcription saturée : une phrase n’a pas été transcrite. Saisissez-la."
            return {"type": "lost", **asdict(update), "message": message}
        case SpokenLine():
            message = "Une phrase n’a pas été comprise. Répétez-la ou saisissez-la."
            return {"type": "unheard", "start": update.start, "end": update.end, "message": message}
