"""Gives one speaker's utterances to an engine, each to a recogniser of its own."""

from collections.abc import Iterable

from assistant.dialogue.events import Speaker
from assistant.speech.engine import Recogniser, SpeechEngine
from assistant.speech.segmenter import Piece
from assistant.speech.spoken_line import SpokenLine


class Transcriber:
    """Turns one speaker's pieces of sound into lines of text."""

    def __init__(self, engine: SpeechEngine, speaker: Speaker) -> None:
        self._engine = engine
        self._speaker = speaker
        self._recogniser: Recogniser | None = None

    def hear(self, pieces: Iterable[Piece]) -> list[SpokenLine]:
        """The utterances that these pieces end. A line without text is a voice in which no word was made out."""
        lines = []
        for piece in pieces:
            self._recogniser = self._recogniser or self._engine.recogniser()
            self._recogniser.hear(piece.samples)
            if piece.then == "end":
                recogniser, self._recogniser = self._recogniser, None
                text = recogniser.finish()
                # Without a full stop, a spoken "deux" written "2" would be taken for the second choice.
                if text.isdigit():
                    text += "."
                lines.append(SpokenLine(self._speaker, text, round(piece.start, 2), round(piece.end, 2)))
        return lines

    def so_far(self) -> str:
        """The words of the utterance under way."""
        return self._recogniser.so_far() if self._recogniser else ""
