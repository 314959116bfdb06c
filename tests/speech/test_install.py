import shutil
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from zipfile import ZipFile

import pytest
from huggingface_hub import hf_hub_download

from assistant.errors import CtaError
from assistant.speech.install import install_vosk, install_whisper
from assistant.speech.models import NoSpeechModel, installed_models, load_engine, model_for
from assistant.speech.recordings import transcribe_recording
from tests.speech.engines import equip, korean_vosk_model, model, quietly
from tests.speech.sounds import CLIPS


@pytest.fixture(scope="module")
def vosk_zip(tmp_path_factory):
    path = tmp_path_factory.mktemp("zip") / "vosk-model.zip"
    with ZipFile(path, "w") as archive:
        for file in korean_vosk_model().rglob("*"):
            archive.write(file, "vosk-model" / file.relative_to(korean_vosk_model()))
    yield path
    path.unlink()


@pytest.fixture
def site(vosk_zip):
    """Serves /whole.zip, and /cut.zip, whose connection drops."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            if self.path not in ("/whole.zip", "/cut.zip"):
                self.send_error(404)
                return
            self.send_response(200)
            self.send_header("Content-Length", str(vosk_zip.stat().st_size))
            self.end_headers()
            with vosk_zip.open("rb") as file:
                self.wfile.write(file.read(None if self.path == "/whole.zip" else 100_000))

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


@pytest.fixture(autouse=True)
def _small_footprint(home):
    yield
    shutil.rmtree(home, ignore_errors=True)


def folders(home):
    return sorted(path.name for path in (home / "speech").iterdir() if path.is_dir())


def test_vosk_is_downloaded_with_progress_and_then_works(home, site, vosk_zip):
    steps = []
    install_vosk(f"{site}/whole.zip", lambda *step: steps.append(step))
    size = vosk_zip.stat().st_size
    assert steps[-3:] == [("Downloading", size, size), ("Unpacking",), ("Checking",)]
    assert (folders(home), installed_models()["vosk"].origin) == (["vosk-0001"], "whole.zip")
    assert transcribe_recording(CLIPS / "fire.opus")[0].text


@pytest.mark.parametrize("name", ["cut.zip", "absent.zip"])
def test_a_failed_download_leaves_the_present_model(home, site, name):
    equip(home, "vosk")
    with pytest.raises(CtaError, match=f"cannot download .*{name}"):
        install_vosk(f"{site}/{name}", quietly)
    assert folders(home) == ["vosk-0001"]


@pytest.mark.parametrize("moment", ["Unpacking", "Checking"])
def test_an_interrupted_install_leaves_nothing(home, vosk_zip, moment):
    def interrupt(step):
        if step == moment:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        install_vosk(str(vosk_zip), interrupt)
    assert folders(home) == []


def test_what_a_killed_install_left_is_ignored_then_cleared(home):
    (home / "speech" / ".whisper-draft" / "model").mkdir(parents=True)
    assert installed_models() == {}
    install_whisper("base", model("whisper").folder, quietly)
    assert folders(home) == ["whisper-0001"]


def test_a_new_model_replaces_the_old_even_in_a_running_process(home):
    install_whisper("base", model("whisper").folder, quietly)
    before = load_engine("live")
    assert load_engine("live") is before
    install_whisper("base", Path(hf_hub_download("openai/whisper-base", "config.json")).parent, quietly)
    assert load_engine("live") is not before
    assert folders(home) == ["whisper-0002"]


def test_two_installs_do_not_run_at_once(home):
    def start_another(step):
        install_whisper("base", model("whisper").folder, quietly)

    with pytest.raises(CtaError, match="another install of whisper is running"):
        install_whisper("base", model("whisper").folder, start_another)


def test_what_is_not_a_model_is_refused(home, tmp_path):
    source = tmp_path / "source"
    (source / "am").mkdir(parents=True)
    (source / "notes.zip").write_text("bonjour")
    with pytest.raises(CtaError, match="not a Vosk model"):
        install_vosk(str(source), quietly)
    with pytest.raises(CtaError, match="not a zip"):
        install_vosk(str(source / "notes.zip"), quietly)
    with pytest.raises(CtaError, match=r"lacks config\.json"):
        install_whisper("base", source, quietly)
    (source / "am" / "final.mdl").write_text("bonjour")
    (source / "model.bin").write_text("bonjour")
    with pytest.raises(CtaError, match="Vosk cannot load"):
        install_vosk(str(source), quietly)
    with pytest.raises(CtaError, match="Whisper cannot load"):
        install_whisper("base", source, quietly)
    assert folders(home) == []


def test_vosk_is_for_live_speech_and_whisper_for_recordings_unless_one_is_chosen(home, monkeypatch):
    equip(home, "whisper")
    assert model_for("live").engine == "whisper"
    monkeypatch.setenv("CTA_SPEECH_ENGINE", "vosk")
    with pytest.raises(NoSpeechModel, match="cta speech install vosk"):
        model_for("live")
    equip(home, "vosk")
    assert model_for("recordings").engine == "vosk"
    monkeypatch.delenv("CTA_SPEECH_ENGINE")
    assert (model_for("live").engine, model_for("recordings").engine) == ("vosk", "whisper")
