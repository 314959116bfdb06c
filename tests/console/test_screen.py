"""What surrounds a call: other calls, the clock, look-ups, and the page itself."""

import re
from datetime import datetime

import pytest
from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.console import ARREST, ATTACK, FIRE, STRIP


def test_each_open_call_keeps_its_own_text(console):
    console.say(FIRE)
    console.type("4 rue des")
    console.press("Alt+n")
    console.say(ARREST)
    expect(console["tabs"].get_by_role("button")).to_have_count(2)
    console.press("Alt+ArrowUp")
    expect(console["departure-name"]).to_contain_text("3310")
    expect(console.entry).to_have_value("4 rue des")
    expect(console["tabs"].get_by_role("img", name="urgent")).to_be_visible()


def test_the_clock_runs_from_the_first_key_against_a_minute(console):
    console.page.clock.install()
    console.type(FIRE)
    expect(console["departure"]).to_contain_text("3310")
    console.page.clock.fast_forward(61_000)
    expect(console["clock"]).to_contain_text("dépassé")
    console.do("Enter")
    said, *_ = console.record()["events"]
    console.do("F2")
    assert seconds_between(said["at"], console.record()["confirmed_at"]) > 60


def test_another_takers_call_is_linked_with_one_key(console, server):
    other = call_of_a_colleague(server, f"{FIRE}, 12 rue des Lilas à Vichy")
    console.say(f"{FIRE} au 12 rue des Lilas à Vichy")
    expect(console["related"]).to_contain_text("Probablement le même incident")
    console.press("Alt+l")
    expect(console["related"]).to_contain_text("Lié à un autre appel")
    assert [
        call["id"] for call in console.client.get(f"/api/v1/calls/{console.call_id()}/similar").json()["linked"]
    ] == [other]


def test_attacks_in_two_places_alert_an_idle_console(console, server):
    call_of_a_colleague(server, f"{ATTACK}, 1 rue des Lilas à Vichy")
    call_of_a_colleague(server, f"{ATTACK}, 20 avenue des Peupliers à Moulins")
    expect(console["multi-site"]).to_contain_text("Alerte multi-sites")
    assert_accessible(console.page)


def test_the_rule_the_plan_the_help_and_the_cisu_message_are_at_hand(console):
    console.say(f"{FIRE}, 4 rue des Granges à Huriel")
    console.open("Alt+r")
    expect(console.dialog).to_contain_text(console.record()["assessment"]["departure"]["reason"])
    console.press("Escape")
    console.open("Alt+p")
    console.type("PRV c'est quoi ?")
    console.press("Enter")
    expect(console.dialog).to_contain_text(re.compile("point de r.* des victimes", re.IGNORECASE))
    console.press("Escape")
    console.open("F1")
    assert_accessible(console.page)
    console.press("Escape")
    link = console.page.get_by_role("link", name="Message CISU").get_attribute("href")
    assert "createCase" in console.client.get(link).json()


def test_markup_stays_text_and_highlights_stay_on_their_words(console):
    line = f"🔥🔥 <b>vite</b> <img src=x> {FIRE}"
    console.say(line)
    expect(console["transcript"]).to_contain_text(line)
    expect(console.page.locator("main img, #transcript b")).to_have_count(0)
    spans = console.record()["assessment"]["highlights"]
    marked = "".join(console["transcript"].locator("mark").all_text_contents())
    assert spans
    wanted = "".join(letter for at, letter in enumerate(line) if any(s["start"] <= at < s["end"] for s in spans))
    assert marked.replace(" ", "") == wanted.replace(" ", "")


def test_after_a_click_the_call_taker_goes_on_typing(console):
    console.say(f"{FIRE}, 4 rue des Granges à Huriel")
    console["question"].get_by_role("button", name="Je ne sais pas").click()
    expect(console["transcript"]).to_contain_text("ne sait pas")
    expect(console.entry).to_be_focused()
    console["address"].get_by_role("button").click()
    console.dialog.get_by_label("Valeur").fill("6 rue Haute à Huriel")
    console.dialog.get_by_role("option", name="6 rue Haute").click()
    expect(console["address"]).to_contain_text("6 rue Haute à Huriel")
    expect(console.entry).to_be_focused()


def test_the_text_box_stays_put_as_the_proposal_comes(console):
    def places():
        return [console[id].bounding_box() for id in ("entry", "clock")]

    expect(console["voice"].get_by_role("button").first).to_be_visible()  # loaded after the page
    before = places()
    console.type("il ne respire plus")
    expect(console["headline"]).to_contain_text("Arrêt cardiaque")
    assert places() == before


@pytest.mark.parametrize("text", [FIRE, ARREST, ATTACK])
def test_accessible_at_both_widths_in_light_and_dark(console, text):
    console.say(text)
    console.do("Alt+i")
    for size in (STRIP, {"width": 1440, "height": 900}):
        console.page.set_viewport_size(size)
        for scheme in ("light", "dark"):
            console.page.emulate_media(color_scheme=scheme)
            assert_accessible(console.page)
        console.page.evaluate("scrollTo(0, 10_000)")
        expect(console["departure"]).to_be_in_viewport(ratio=1)
        console.page.evaluate("scrollTo(0, 0)")


def call_of_a_colleague(server, text):
    colleague = server.client("operateur2")
    call_id = colleague.post("/api/v1/calls").json()["id"]
    colleague.post(f"/api/v1/calls/{call_id}/events", json={"type": "utterance", "text": text}).raise_for_status()
    return call_id


def seconds_between(earlier, later):
    return (datetime.fromisoformat(later) - datetime.fromisoformat(earlier)).total_seconds()
