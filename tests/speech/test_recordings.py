import subprocess
import sys
import tracemalloc
from pathlib import Path

import numpy as np
import pytest

from assistant.errors import CtaError
from assistant.speech import decoding
from assistant.speech.models import NoSpeechModel
from assistant.speech.recordings import channel_speakers, is_audio, speaker_blocks, transcribe_recording
from assistant.text import fold
from tests.speech.engines import equip
from tests.speech.sounds import hiss, hold_music, ringing, silence, sound, stereo, write

FORMATS = [
    ("call.wav", "pcm_s16le", 16_000),
    ("call.WAV", "pcm_s24le", 48_000),
    ("alaw.wav", "pcm_alaw", 8000),
    ("mulaw.wav", "pcm_mulaw", 8000),
    ("call.mp3", "libmp3lame", 44_100),
    ("call.ogg", "libopus", 48_000),
    ("call.m4a", "aac", 32_000),
    ("call.flac", "flac", 22_050),
    ("call.webm", "libopus", 48_000),
]


@pytest.fixture(scope="module")
def equipped(tmp_path_factory):
    return equip(tmp_path_factory.mktemp("home"))


@pytest.fixture(autouse=True)
def _whisper(equipped, monkeypatch):
    monkeypatch.setenv("CTA_HOME", str(equipped))


def said(lines):
    return [(line.speaker, fold(line.text)) for line in lines]


@pytest.mark.parametrize(("name", "codec", "rate"), FORMATS)
def test_every_format_gives_the_words_and_their_time(tmp_path, name, codec, rate):
    path = write(tmp_path / name, sound(1, "collapse", 1), codec, rate)
    [line] = transcribe_recording(path)
    assert is_audio(path)
    assert (line.speaker, "vient de tomber" in line.text) == ("caller", True)
    assert (line.start, line.end) == pytest.approx((1, len(sound(1, "collapse")) / 16_000), abs=0.3)


def test_stereo_is_two_speakers_merged_by_time(tmp_path):
    path = write(tmp_path / "call.wav", stereo(sound("floor", 4, "no"), sound(2, "question")))
    assert said(transcribe_recording(path)) == [
        ("caller", "troisieme etage"),
        ("operator", "est ce que la personne respire"),
        ("caller", "non"),
    ]
    assert [line.speaker for line in transcribe_recording(path, "right")] == ["operator", "caller", "operator"]


def test_speakers_who_talk_at_once_are_heard_apart(tmp_path):
    path = write(tmp_path / "call.wav", stereo(sound(0.3, "floor"), sound("question")))
    assert said(transcribe_recording(path)) == [
        ("operator", "est ce que la personne respire"),
        ("caller", "troisieme etage"),
    ]


@pytest.mark.parametrize(("name", "codec"), [("call.wav", "pcm_s16le"), ("call.mp3", "libmp3lame")])
def test_two_like_channels_are_the_caller_alone(tmp_path, name, codec):
    path = write(tmp_path / name, stereo(sound("floor"), sound("floor") * 0.9), codec)
    assert said(transcribe_recording(path, "right")) == [("caller", "troisieme etage")]


def caller_sound(path):
    blocks = speaker_blocks(path, channel_speakers(path, "left"), without_echo=True)
    return np.concatenate([samples for speaker, samples in blocks if speaker == "caller"])


def test_an_inverted_copy_is_the_caller_alone(tmp_path):
    path = write(tmp_path / "call.wav", stereo(sound("floor"), -sound("floor")))
    assert channel_speakers(path, "left") == ("caller",)
    assert np.allclose(caller_sound(path), sound("floor"), atol=1e-3)


@pytest.mark.parametrize(("delay", "gain"), [(0, 0.05), (0.15, 0.1), (0.4, -0.3)])
def test_the_operator_s_echo_is_silenced_and_the_answer_kept(tmp_path, delay, gain):
    echo, answer = gain * sound(delay, "question"), sound(0.1, "no")
    heard = caller_sound(write(tmp_path / "call.wav", stereo(np.concatenate([echo, answer]), sound("question"))))
    assert np.sum(heard[: len(echo)] ** 2) < 0.01 * np.sum(echo**2)
    assert np.sum(heard[len(echo) :] ** 2) > 0.99 * np.sum(answer**2)


def test_a_faint_caller_who_talks_over_the_operator_is_no_echo(tmp_path):
    faint = 0.1 * sound("collapse")
    heard = caller_sound(write(tmp_path / "call.wav", stereo(faint, sound("question", "question"))))
    assert np.allclose(heard[: len(faint)], faint, atol=1e-3)


@pytest.mark.parametrize("make", [lambda: silence(8), lambda: hiss(8), ringing, hold_music, lambda: silence(0.01)])
@pytest.mark.parametrize(("codec", "rate"), [("pcm_s16le", 16_000), ("pcm_mulaw", 8000)])
def test_what_is_not_speech_gives_no_text(tmp_path, make, codec, rate):
    assert transcribe_recording(write(tmp_path / "call.wav", make(), codec, rate)) == []


@pytest.mark.parametrize("content", [b"", b"RIFF", b"feu d'appartement\n" * 99])
def test_a_file_that_is_not_sound_is_named(tmp_path, content):
    (tmp_path / "broken.wav").write_bytes(content)
    with pytest.raises(CtaError, match=r"broken\.wav: the file is damaged"):
        transcribe_recording(tmp_path / "broken.wav")


@pytest.mark.parametrize(
    ("name", "codec"),
    [
        ("cut.wav", "pcm_s16le"),
        ("cut.flac", "flac"),
        ("cut.m4a", "aac"),
        ("cut.mp3", "libmp3lame"),
        ("cut.webm", "libopus"),
    ],
)
def test_half_a_file_is_not_taken_for_the_whole_call(tmp_path, name, codec):
    path = write(tmp_path / name, sound("fire", "collapse"), codec)
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    with pytest.raises(CtaError, match=f"{name}: the file is (cut short|damaged)"):
        transcribe_recording(path)


def test_a_wav_written_as_a_stream_states_no_size(tmp_path):
    path = write(tmp_path / "call.wav", sound("floor"))
    data = bytearray(path.read_bytes())
    size = data.index(b"data") + 4
    data[4:8] = data[size : size + 4] = b"\xff" * 4
    path.write_bytes(data)
    assert said(transcribe_recording(path)) == [("caller", "troisieme etage")]


def test_a_playlist_is_not_followed(tmp_path, monkeypatch):
    write(tmp_path / "other.wav", sound("floor"))
    (tmp_path / "list.wav").write_text("ffconcat version 1.0\nfile other.wav\n")
    monkeypatch.chdir(tmp_path)
    with pytest.raises(CtaError, match="damaged"):
        transcribe_recording(Path("list.wav"))


def test_a_recording_over_the_limit_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(decoding, "MAX_MINUTES", 1)
    with pytest.raises(CtaError, match=r"long\.flac: the recording is longer than 1 minutes"):
        transcribe_recording(write(tmp_path / "long.flac", silence(62), "flac"))


def test_a_long_recording_is_never_whole_in_memory(tmp_path):
    samples = silence(120)
    path = write(tmp_path / "long.flac", samples, "flac")
    transcribe_recording(write(tmp_path / "short.wav", silence(1)))
    tracemalloc.start()
    transcribe_recording(path)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < samples.nbytes / 5


def test_without_a_model_the_command_is_named(tmp_path, monkeypatch):
    monkeypatch.setenv("CTA_HOME", str(tmp_path))
    with pytest.raises(NoSpeechModel, match="cta speech install whisper"):
        transcribe_recording(write(tmp_path / "call.wav", sound("no")))


def test_asking_whether_a_file_is_audio_loads_no_speech_library():
    code = "import sys, assistant.speech.recordings; print({'av', 'ctranslate2', 'vosk'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
    assert not is_audio(Path("calls.jsonl"))
