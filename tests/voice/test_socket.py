import json
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from websockets.exceptions import InvalidStatus
from websockets.sync.client import connect

from assistant.text import fold
from tests.speech.engines import equip
from tests.speech.sounds import TOWNS, hold_music, on_the_wire, sound
from tests.support.live import PATIENCE, LiveServer, wait_until


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with LiveServer(equip(tmp_path_factory.mktemp("server"))) as running:
        yield running


@pytest.fixture
def client(server):
    return server.client()


def new_call(client):
    return client.post("/api/v1/calls").json()["id"]


def read(client, call):
    return client.get(f"/api/v1/calls/{call}").json()


def lines(client, call):
    return [(event["speaker"], fold(event["text"])) for event in read(client, call)["events"] if "speaker" in event]


def dial(client, call, query="", **headers):
    headers = headers or {"Authorization": client.headers["Authorization"]}
    address = f"ws://127.0.0.1:{client.base_url.port}/api/v1/calls/{call}/voice?{query}"
    return connect(address, additional_headers=headers, proxy=None, open_timeout=PATIENCE, ping_interval=None)


def send(socket, data, step=3200):
    for start in range(0, len(data), step):
        socket.send(data[start : start + step])


def until(socket, *kinds):
    """The messages up to the first of one of these kinds."""
    messages = []
    while not messages or messages[-1]["type"] not in kinds:
        messages.append(json.loads(socket.recv(PATIENCE)))
    return messages


def hang_up(socket):
    socket.send('{"type": "end"}')
    return until(socket, "done", "error")


def speak(client, call, samples, speaker="caller"):
    with dial(client, call, f"speaker={speaker}") as socket:
        send(socket, on_the_wire(samples))
        return hang_up(socket)


@pytest.mark.parametrize(
    ("query", "encoding", "rate"),
    [("rate=48000", "pcm", 48_000), ("encoding=mulaw", "mulaw", 8000), ("encoding=alaw", "alaw", 8000)],
)
def test_a_silence_ends_the_sentence_and_brings_the_proposal(client, query, encoding, rate):
    call = new_call(client)
    with dial(client, call, query) as socket:
        send(socket, on_the_wire(sound("fire", 1), encoding, rate), step=161)
        first, *_, utterance = until(socket, "utterance")
    assert first == {"type": "ready"}
    assert utterance["assessment"]["nature"]["code"].startswith("C04.02")
    assert lines(client, call) == [("caller", fold(utterance["text"]))]


def test_one_stream_for_each_speaker(client):
    call = new_call(client)
    speak(client, call, sound("question"), "operator")
    assert "breathing" not in read(client, call)["assessment"]["facts"]
    speak(client, call, sound("no"))
    assert [speaker for speaker, _ in lines(client, call)] == ["operator", "caller"]
    assert read(client, call)["assessment"]["facts"]["breathing"]["value"] is False


def test_a_spoken_answer_closes_the_open_question(client):
    call = new_call(client)
    asked = client.post(f"/api/v1/calls/{call}/events", json={"type": "utterance", "text": "feu d'appartement"}).json()
    while asked["question"]["kind"] != "yes_no":
        unknown = {"type": "answer", "question": asked["question"]["id"], "value": None}
        asked = client.post(f"/api/v1/calls/{call}/events", json=unknown).json()
    speak(client, call, sound("no"))
    answered = read(client, call)["assessment"]
    assert answered["question"] != asked["question"]
    assert [fact["value"] for name, fact in answered["facts"].items() if name not in asked["facts"]][:1] == [False]


def test_a_misheard_line_is_corrected_and_the_assessment_follows(client):
    call = new_call(client)
    speak(client, call, sound("fire"))
    [heard] = [message for message in speak(client, call, sound("floor")) if message["type"] == "utterance"]
    assert heard["assessment"]["facts"]["floor"]["value"] == 3
    correction = {"type": "correction", "utterance": heard["position"], "text": "treizième étage"}
    assert client.post(f"/api/v1/calls/{call}/events", json=correction).json()["facts"]["floor"]["value"] == 13


def test_twenty_streams_at_once_and_no_word_crosses(client):
    calls = [new_call(client) for _ in TOWNS]
    in_step = Barrier(len(calls), timeout=PATIENCE)

    def talk(call, town):
        data = on_the_wire(sound(town, 3)[:48_000])
        with dial(client, call) as socket:
            until(socket, "ready")
            for start in range(0, len(data), 3200):
                in_step.wait()
                socket.send(data[start : start + 3200])
            return [message["text"] for message in hang_up(socket) if message["type"] == "utterance"]

    with ThreadPoolExecutor(len(calls)) as pool:
        told = list(pool.map(talk, calls, TOWNS))

    names = [town.removeprefix("town-") for town in TOWNS]
    assert len(names) == 20
    recognised = 0
    for call, name, [text] in zip(calls, names, told, strict=True):
        assert lines(client, call) == [("caller", fold(text))]
        assert set(fold(text).split()) & set(names) <= {name}
        recognised += name in fold(text)
    assert recognised >= 15  # The smallest model misspells a few towns.


def test_typed_calls_are_served_while_speech_waits(client):
    spoken, typed = new_call(client), new_call(client)
    with dial(client, spoken) as socket:
        send(socket, on_the_wire(sound(*["floor", 1] * 12)), step=500_000)
        until(socket, "utterance")
        assert client.post(f"/api/v1/calls/{typed}/events", json={"type": "utterance", "text": "feu"}).is_success
        assert len(lines(client, spoken)) < 12
        hang_up(socket)
    assert len(lines(client, spoken)) == 12


def test_a_dropped_connection_loses_no_word(client):
    call = new_call(client)
    with dial(client, call) as socket:
        until(socket, "ready")
        send(socket, on_the_wire(sound("floor")))
    assert wait_until(lambda: lines(client, call)) == [("caller", "troisieme etage")]


def test_words_that_a_closed_call_cannot_take_are_given_back(client):
    call = new_call(client)
    with dial(client, call) as socket:
        until(socket, "ready")
        client.post(f"/api/v1/calls/{call}/events", json={"type": "closing"})
        send(socket, on_the_wire(sound("floor", 1)))
        assert "clos non enregistre troisieme etage" in fold(until(socket, "refused")[-1]["message"])
    with dial(client, call) as socket:
        assert until(socket, "error") == [{"type": "error", "message": "Cet appel est clos."}]


def test_hold_music_adds_nothing(client):
    call = new_call(client)
    assert [message["type"] for message in speak(client, call, hold_music())] == ["ready", "done"]


def test_a_stray_text_message_is_explained_and_the_speech_before_it_kept(client):
    call = new_call(client)
    with dial(client, call) as socket:
        send(socket, on_the_wire(sound("floor")))
        socket.send("bonjour")
        assert "binaires" in until(socket, "error")[-1]["message"]
    assert lines(client, call) == [("caller", "troisieme etage")]


@pytest.mark.parametrize("query", ["encoding=opus", "rate=10", "speaker=voisin", "sample_rate=8000"])
def test_an_unknown_format_is_refused(client, query):
    with pytest.raises(InvalidStatus, match="403"):
        dial(client, new_call(client), query)


def test_only_who_may_open_the_call_may_speak_to_it(server, client):
    owner, other = server.client("operateur"), server.client("operateur2")
    call = new_call(owner)
    cookies = {each: f"cta_session={each.cookies['cta_session']}" for each in (owner, other)}
    with dial(client, call, Cookie=cookies[owner], Origin=server.url) as socket:
        assert until(socket, "ready", "error") == [{"type": "ready"}]
    for headers in (
        {"Authorization": "Bearer wrong"},
        {"Cookie": cookies[other]},
        {"Cookie": cookies[owner], "Origin": "https://elsewhere.example"},
    ):
        with pytest.raises(InvalidStatus, match="403"):
            dial(client, call, **headers)


def test_neither_sound_nor_words_are_left_behind(server, client):
    speak(client, new_call(client), sound("fire"))
    assert not (server.home / "audio").exists()
    assert "appartement" not in server.output()
