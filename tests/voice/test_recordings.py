import io
import wave

import pytest

from assistant.speech.engine import RATE
from tests.speech.engines import equip
from tests.speech.sounds import CLIPS, on_the_wire, silence, sound, stereo, write


@pytest.fixture
def call(taker):
    return f"/api/v1/calls/{taker.post('/api/v1/calls').json()['id']}"


def shape(response):
    with wave.open(io.BytesIO(response.content)) as wav:
        return wav.getnchannels(), round(wav.getnframes() / RATE, 1)


def test_a_recording_joins_the_call_and_is_not_kept(home, taker, supervisor, call, tmp_path):
    equip(home)
    path = write(tmp_path / "call.wav", stereo(sound(5, "question"), sound("fire")), rate=48_000)
    assert path.stat().st_size > 2**20, "larger than the usual limit on a request"
    answer = taker.post(f"{call}/audio?caller_channel=right", content=path.read_bytes()).json()
    assert [line["speaker"] for line in answer["transcript"]] == ["caller", "operator"]
    assert answer["assessment"]["nature"]["code"].startswith("C04.02")
    assert [event["text"] for event in taker.get(call).json()["events"]] == [x["text"] for x in answer["transcript"]]
    assert supervisor.get(f"{call}/audio").status_code == 404
    assert not (home / "audio").exists()


def test_silence_gives_no_nature(home, taker, call, tmp_path):
    equip(home)
    answer = taker.post(f"{call}/audio", content=write(tmp_path / "call.wav", silence(3)).read_bytes()).json()
    assert (answer["transcript"], answer["assessment"]["nature"]) == ([], None)


def test_a_damaged_file_is_explained(home, taker, call):
    equip(home)
    response = taker.post(f"{call}/audio", content=b"bonjour")
    assert (response.status_code, "abîmé" in response.json()["detail"]) == (422, True)


def test_no_recording_for_another_persons_call(client_of, call):
    assert client_of("operateur2").post(f"{call}/audio", content=b"").status_code == 403


def test_kept_sound_is_played_to_supervisors_alone(home, taker, supervisor, api, call, monkeypatch, tmp_path):
    equip(home)
    monkeypatch.setenv("CTA_KEEP_AUDIO", "1")
    taker.post(f"{call}/audio", content=write(tmp_path / "call.flac", silence(2), "flac").read_bytes())
    assert shape(supervisor.get(f"{call}/audio")) == (1, 2)
    with taker.websocket_connect(f"{call}/voice?speaker=operator") as socket:
        socket.send_bytes(on_the_wire(silence(1)))
        socket.send_json({"type": "end"})
        assert [socket.receive_json()["type"] for _ in range(2)] == ["ready", "done"]
    assert shape(supervisor.get(f"{call}/audio"))[0] == 2
    assert supervisor.get(f"{call}/audio", headers={"Range": "bytes=0-3"}).content == b"RIFF"
    assert [client.get(f"{call}/audio").status_code for client in (taker, api)] == [403, 403]


def test_a_call_is_heard_even_if_its_sound_cannot_be_kept(home, taker, call, monkeypatch, caplog):
    equip(home)
    monkeypatch.setenv("CTA_KEEP_AUDIO", "1")
    (home / "audio").write_text("not a folder")
    with taker.websocket_connect(f"{call}/voice") as socket:
        socket.send_bytes(on_the_wire(sound("floor")))
        socket.send_json({"type": "end"})
        while socket.receive_json()["type"] not in ("done", "error"):
            pass
    assert "étage" in taker.get(call).json()["events"][0]["text"]
    assert "not kept" in caplog.text


def test_without_a_model_every_door_names_the_command(taker, call):
    with taker.websocket_connect(f"{call}/voice") as socket:
        explanations = [socket.receive_json()["message"]]
    explanations.append(taker.get("/api/v1/speech").json()["message"])
    explanations.append(taker.post(f"{call}/audio", content=(CLIPS / "no.opus").read_bytes()).json()["detail"])
    assert all(explanation.endswith("lancez : cta speech install whisper") for explanation in explanations)


def test_vosk_sends_partial_text_over_the_socket(home, taker, call):
    equip(home, "vosk")
    with taker.websocket_connect(f"{call}/voice") as socket:
        socket.send_bytes(on_the_wire(sound("fire")))
        while not (message := socket.receive_json()).get("text"):
            pass
        assert message["type"] == "partial"
        socket.send_json({"type": "end"})
        while socket.receive_json()["type"] != "done":
            pass
    assert taker.get(call).json()["events"][0]["text"]
