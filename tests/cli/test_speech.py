import json
import shutil
import subprocess
import sys

from assistant.text import fold
from tests.speech.engines import equip
from tests.speech.sounds import CLIPS, silence, sound, stereo, write


def cta(*arguments):
    return subprocess.run([sys.executable, "-m", "assistant", *map(str, arguments)], capture_output=True, text=True)


def test_from_no_model_to_a_qualified_recording_in_one_command(home, tmp_path):
    call = write(tmp_path / "call.wav", sound(0.5, "fire", 0.5), "pcm_alaw", 8000)
    refusal = cta("transcribe", call)
    assert refusal.returncode == 1
    assert refusal.stderr == "cta transcribe: no speech model is installed. Run: cta speech install whisper\n"
    assert "cta speech install whisper" in cta("speech", "list").stdout

    assert "Converting" in cta("speech", "install", "whisper", "--size", "base").stderr
    assert "openai/whisper-base" in cta("speech", "list").stdout
    assert json.loads(cta("qualify", "--file", call, "--json").stdout)["nature"]["code"].startswith("C04.02")

    assert cta("speech", "remove", "whisper").returncode == 0
    assert "No speech model" in cta("speech", "list").stdout


def test_a_folder_is_its_recordings_in_name_order_and_a_bad_one_stops_nothing(home, tmp_path):
    equip(home)
    folder = tmp_path / "appels reçus"
    folder.mkdir()
    shutil.copy(CLIPS / "floor.opus", folder / "3 étage.opus")
    write(folder / "1.wav", silence(1))
    for name in ("2.mp3", "._1.wav", "notes.txt"):
        (folder / name).write_text("bonjour")
    result = cta("transcribe", folder, "--json")
    calls = [json.loads(line) for line in result.stdout.splitlines()]
    assert [(call["id"], [fold(turn["text"]) for turn in call["turns"]]) for call in calls] == [
        ("1.wav", []),
        ("3 étage.opus", ["troisieme etage"]),
    ]
    assert (result.returncode, result.stderr.count("\n")) == (1, 1)
    assert "2.mp3: the file is damaged" in result.stderr


def test_the_caller_may_be_on_the_right(home, tmp_path):
    equip(home)
    call = write(tmp_path / "call.wav", stereo(sound("question"), sound(3.2, "no")))
    assert list(map(fold, cta("transcribe", call, "--caller-channel", "right").stdout.splitlines())) == [
        "00 00 operateur est ce que la personne respire",
        "00 03 appelant non",
    ]
