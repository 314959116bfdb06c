"""Whole calls in Chromium, by the keyboard alone."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.console import ARREST, ATTACK, CRASH, FIRE, THEFT
from tests.support.live import wait_until

TIME = re.compile(r"\d\d:\d\d:\d\d")


def test_a_fire_takes_its_text_and_two_keys(console):
    console.type(FIRE)
    expect(console["departure"]).to_contain_text("3310")
    expect(console["engines"]).to_contain_text("VPI")
    expect(console["nature"]).to_contain_text("C04.02.01")
    expect(console["alternatives"].get_by_role("button")).to_have_count(2)
    expect(console["entry-marks"].locator("mark").last).to_contain_text("cheminée")
    assert console.client.get("/api/v1/calls").json() == []

    console.press("F2")
    expect(console["message"]).to_contain_text("Résumé copié")
    expect(console["clock"]).to_contain_text("confirmé")
    copied = console.clipboard()
    call = console.close()

    assert [event["type"] for event in call["events"]] == ["utterance", "confirmation", "closing"]
    assert (call["nature"], call["departure"]) == ("C04.02.01", "3310")
    assert "3310" in copied
    expect(console["headline"]).to_contain_text("Prêt")
    expect(console.entry).to_be_focused()
    assert console.page.evaluate("localStorage.length") == 0


def test_a_cardiac_arrest(console):
    console.type(ARREST)
    expect(console["headline"]).to_contain_text("Arrêt cardiaque")
    expect(console["engines"]).to_contain_text("VLSM")
    expect(console["metronome"]).to_be_in_viewport()
    beat_ms = console.page.evaluate("document.querySelector('.beat').getAnimations()[0].effect.getTiming().duration")
    assert 60_000 / beat_ms == pytest.approx(110)

    console.press("F2")
    expect(console["departure"]).to_contain_text("Départ confirmé")
    console.say("12 rue des Lilas à Vichy")
    expect(console["address"]).to_contain_text("12 rue des Lilas")
    console.press("Alt+m")
    expect(console["metronome"].get_by_role("button")).to_have_attribute("aria-pressed", "true")
    console.do("Alt+i")
    expect(console.page.get_by_role("checkbox", name="massage cardiaque")).to_be_checked()

    call = console.close()
    assert (call["departure"], call["vital"]) == ("2110", True)
    assert [event["item"] for event in call["events"] if event["type"] == "tick"] == ["chest_compressions"]
    expect(console["metronome"]).to_be_hidden()


def test_an_attack(console):
    console.type(ATTACK)
    expect(console["headline"]).to_contain_text("Attentat suspecté")
    expect(console["departure-name"]).to_contain_text("GRE")
    expect(console.page.get_by_role("checkbox", name="fuyez")).to_be_in_viewport()
    expect(console.page.get_by_role("checkbox", name="cachez-vous")).to_be_in_viewport()

    console.press("Alt+i", "Alt+i", "Alt+t", "Alt+t", "Alt+t", "Alt+t", "F2")
    expect(console["checklist"].locator("time")).to_have_text([TIME] * 4)
    expect(console["departure"]).to_contain_text("Départ confirmé")

    call = console.close()
    ticked = [event["item"] for event in call["events"] if event["type"] == "tick"]
    assert ticked == ["flee", "hide", "codis_officer", "cross_check", "crm", "gre"]
    assert (call["departure"], call["attack"]) == ("GRE", "suspected")


def test_a_theft_is_passed_to_the_police(console):
    console.say(THEFT)
    expect(console["departure"]).to_contain_text("Aucun engin")
    expect(console["engines"]).to_contain_text("police (17)")
    assert console.close()["departure"] is None


def test_a_digit_is_a_choice_only_when_it_stands_alone(console):
    console.say(f"{FIRE}, 4 rue des Granges à Huriel")
    first = console.record()["assessment"]["question"]
    console.type("2")
    expect(console["question"].locator(".picked")).to_contain_text(first["choices"][1]["label"])
    console.do("Enter")
    assert (
        console.record()["events"][-1].items()
        >= {"question": first["id"], "value": first["choices"][1]["value"]}.items()
    )

    console.do("Alt+z")
    assert console.record()["assessment"]["question"] == first
    console.do("Alt+1")
    assert console.record()["events"][-1]["value"] == first["choices"][0]["value"]
    console.do("Alt+z")
    console.do("Alt+0")
    assert console.record()["events"][-1]["value"] is None

    console.say("3e étage")
    assert console.record()["assessment"]["facts"]["floor"]["value"] == 3


def test_another_nature_or_any_code_can_be_chosen(console):
    console.say(FIRE)
    second = console.record()["assessment"]["alternatives"][0]["code"]
    console.do("Alt+a")
    expect(console["nature"]).to_contain_text(second)

    console.open("F3")
    console.type("asenseur")
    expect(console.dialog.get_by_role("option").first).to_contain_text(re.compile("ascenseur", re.IGNORECASE))
    assert_accessible(console.page)
    console.press("Control+a")
    console.type("3340")
    console.do("Enter")
    expect(console["departure-name"]).to_contain_text("3340")
    expect(console.entry).to_be_focused()


def test_a_lighter_departure_needs_a_reason(console):
    console.say(ARREST)
    console.open("Alt+e")
    assert_accessible(console.page)
    console.do("Tab", "0", "Enter")
    expect(console["engines"].locator(".engine")).to_have_text(["VSAV"])

    console.open("F2")
    console.press("Escape")
    assert "confirmation" not in console.kinds()
    console.open("F2")
    console.type("VLSM déjà engagé")
    console.do("Enter")
    assert console.record()["events"][-1]["reason"] == "VLSM déjà engagé"


def test_an_engine_can_be_added_without_a_reason(console):
    console.say(FIRE)
    console.open("Alt+e")
    console.dialog.get_by_label("Ajouter un engin").focus()
    console.type("vsav")
    console.do("Enter", "Enter")
    expect(console["engines"]).to_contain_text("VSAV")
    console.do("F2")
    assert console.kinds()[-1] == "confirmation"


def test_a_fact_and_a_line_can_be_corrected(console):
    console.say(f"{FIRE} au 3e étage")
    console.open("Alt+x")
    console.type("etage")
    console.press("Enter")
    expect(console.dialog.get_by_label("Valeur")).to_be_focused()
    console.do("Backspace", "5", "Enter")
    expect(console["facts"]).to_contain_text("Étage : 5")

    console.open("Alt+x")
    console.type(FIRE)
    console.press("Enter")
    expect(console.dialog.get_by_label("Ce qui a été dit")).to_be_focused()
    console.press("Control+a")
    console.type(CRASH)
    console.do("Enter")
    expect(console["departure-name"]).to_contain_text("1210")
    expect(console["transcript"]).to_contain_text(f"{CRASH} (corrigé)")


def test_what_was_not_seen_is_not_confirmed(console):
    console.say(FIRE)
    console.page.route("**/preview", lambda route: route.fulfill(status=503, json={"detail": "", "code": "busy"}))
    console.type("il y a un blessé, il ne respire plus")
    expect(console["trouble"]).to_contain_text("Aperçu suspendu")
    console.press("F2")
    expect(console["message"]).to_contain_text("La proposition vient de changer")
    assert "confirmation" not in console.kinds()
    console.do("F2")
    assert console.kinds()[-1] == "confirmation"


def test_a_departure_that_changes_after_its_confirmation_is_confirmed_again(console):
    console.say(FIRE)
    console.do("F2")
    console.say("il y a un blessé, il est brûlé au visage")
    expect(console["departure"]).to_contain_text("À reconfirmer")
    console.do("F2")
    expect(console["departure"]).to_contain_text("Départ confirmé")
    assert console.kinds().count("confirmation") == 2


def test_an_address_that_comes_after_the_confirmation_can_be_handed_over(console):
    console.say(ARREST)
    console.do("F2")
    console.say("12 rue des Lilas à Vichy")
    expect(console.page.get_by_role("button", name="Actualiser")).to_be_visible()
    console.do("F2")
    assert "12 rue des Lilas" in console.clipboard()
    console.press("F2")
    assert [event["type"] for event in console.close()["events"]].count("confirmation") == 2


def test_keys_that_outrun_the_server_keep_their_order(console):
    console.type(FIRE)
    expect(console["departure"]).to_contain_text("3310")
    call_id = console.call_id()
    held = []
    console.page.route("**/events", lambda route: held.append(route), times=1)
    console.press("F2", "F4")
    console.type(THEFT)
    wait_until(lambda: console.page.title() and held)[0].continue_()
    assert [event["type"] for event in console.closed(call_id)["events"]] == ["utterance", "confirmation", "closing"]
    expect(console.entry).to_have_value(THEFT)


def test_closing_an_unconfirmed_departure_asks_first(console):
    console.say(FIRE)
    call_id = console.call_id()
    console.open("F4")
    console.press("Enter")
    expect(console.dialog).to_be_hidden()
    assert console.kinds() == ["utterance"]
    console.open("F4")
    console.press("ArrowDown", "Enter")
    assert console.closed(call_id)["confirmed_at"] is None
