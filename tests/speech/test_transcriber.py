from unittest.mock import Mock

from assistant.speech.segmenter import Piece
from assistant.speech.transcriber import Transcriber
from tests.speech.sounds import silence


def test_a_spoken_number_is_not_written_as_the_key_of_a_choice():
    engine = Mock(**{"recogniser.return_value.finish.return_value": "2"})
    [line] = Transcriber(engine, "caller").hear([Piece(silence(1), "end", 0, 1)])
    assert line.text == "2."
