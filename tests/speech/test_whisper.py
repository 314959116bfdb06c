import pytest

from assistant.speech.whisper import tidy
from tests.speech.engines import model
from tests.speech.sounds import silence, sound


@pytest.mark.parametrize(
    ("heard", "kept"),
    [
        ("Sous-titres réalisés par la communauté d'Amara.org", ""),
        ("Il ne respire plus. Sous-titrage Société Radio-Canada", "Il ne respire plus."),
        ("Il ne respire plus Sous-titrage ST' 501", "Il ne respire plus"),
        ("[Musique] ♪ ...", ""),
        ("Au feu, au feu, au feu, au feu, au feu, au feu, venez", "Au feu, au feu, au feu, venez"),
        ("C'est le 06 39 98 00 00 00.", "C'est le 06 39 98 00 00 00."),
    ],
)
def test_what_whisper_makes_up_is_removed(heard, kept):
    assert tidy(heard) == kept


def test_silence_that_reaches_the_model_gives_no_text():
    assert model("whisper").load().transcribe(silence(2)) == ""


def test_a_long_utterance_is_heard_to_its_end():
    text = model("whisper").load().transcribe(sound("fire", "collapse", "question", "town-bordeaux", "floor"))
    assert all(word in text for word in ("appartement", "salon", "respire", "Bordeaux", "étage"))
