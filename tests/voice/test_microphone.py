"""The console in Chromium, whose fake microphone plays a French sentence to a real model."""

from contextlib import contextmanager
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from tests.speech.engines import equip
from tests.speech.sounds import CLIPS, sound, write
from tests.support.browser import assert_accessible, launch, log_in, watched_page
from tests.support.live import LiveServer

# Notes what is on screen too briefly to be waited for.
WATCH = """() => {
  const seen = { level: false, partial: false };
  new MutationObserver(() => {
    seen.level ||= document.querySelector(".voice-level").value > 0.3;
    seen.partial ||= document.querySelector(".voice-partial").textContent.endsWith("…");
  }).observe(document.querySelector("#voice"), { subtree: true, childList: true, attributes: true });
  return seen;
}"""


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with LiveServer(equip(tmp_path_factory.mktemp("server"))) as running:
        yield running


@pytest.fixture
def taker(server):
    """Leaves no call open for the next test to resume."""
    client = server.client("operateur")
    yield client
    for call in client.get("/api/v1/calls").json():
        client.post(f"/api/v1/calls/{call['id']}/events", json={"type": "closing"})


@pytest.fixture
def console(playwright, server, taker, tmp_path):
    @contextmanager
    def opened(*flags, url=server.url):
        path = write(tmp_path / "microphone.wav", sound(1, "fire", 1), rate=48_000)
        fake = ("--use-fake-device-for-media-stream", f"--use-file-for-fake-audio-capture={path}%noloop")
        with launch(playwright, *fake, *flags) as browser, watched_page(browser) as page:
            log_in(page, SimpleNamespace(url=url))
            expect(page.locator(".voice-push")).to_be_visible()
            yield page

    return opened


def spoken(taker):
    calls = [taker.get(f"/api/v1/calls/{call['id']}").json() for call in taker.get("/api/v1/calls").json()]
    return [event["text"] for call in calls for event in call["events"]]


def expect_the_departure(page):
    expect(page.get_by_text("3340").first).to_be_visible()
    expect(page.get_by_text("FPT").first).to_be_visible()


def test_hands_free_from_a_sentence_to_the_departure_on_screen(console, taker):
    with console("--use-fake-ui-for-media-stream") as page:
        seen = page.evaluate_handle(WATCH)
        page.keyboard.press("F9")
        expect_the_departure(page)
        assert seen.json_value() == {"level": True, "partial": True}
        expect(page.get_by_role("button", name="Mains libres")).to_have_attribute("aria-pressed", "true")
        assert "feu dans mon appartement" in spoken(taker)[0]
        assert_accessible(page)


def test_push_to_talk_listens_while_the_key_is_held(console, taker):
    with console("--use-fake-ui-for-media-stream") as page:
        with page.expect_websocket() as opening:
            page.keyboard.down("F8")
        expect(page.get_by_role("button", name="Parler")).to_have_attribute("aria-pressed", "true")
        expect_the_departure(page)
        with opening.value.expect_event("close"):
            page.keyboard.up("F8")
        assert "le feu" in spoken(taker)[0]
        expect(page.get_by_role("button", name="Parler")).to_have_attribute("aria-pressed", "false")


def test_a_refused_microphone_is_explained_and_opens_no_call(console, taker):
    with console("--deny-permission-prompts") as page:
        page.keyboard.press("F9")
        expect(page.locator("#voice").get_by_role("alert")).to_contain_text("Micro refusé")
        assert taker.get("/api/v1/calls").json() == []


def test_without_https_the_microphone_is_explained_and_a_recording_still_works(console, server):
    with console("--host-resolver-rules=MAP cta.test 127.0.0.1", url=f"http://cta.test:{server.port}") as page:
        page.keyboard.press("F8")
        expect(page.locator("#voice").get_by_role("alert")).to_contain_text("HTTPS")
        page.get_by_role("button", name="Fichier").click()
        page.get_by_label("Enregistrement à ajouter").set_input_files(CLIPS / "fire.opus")
        expect(page.locator(".voice-status")).to_have_text("fire.opus : 1 phrase.")
        expect_the_departure(page)
