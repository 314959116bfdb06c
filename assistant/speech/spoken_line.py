"""What is heard: one speaker's words, and when they were said."""

from dataclasses import dataclass

from assistant.dialogue.events import Speaker


@dataclass(frozen=True)
class SpokenLine:
    """An utterance. `start` and `end` are in seconds from the start of the sound."""

    speaker: Speaker
    text: str
    start: float
    end: float
