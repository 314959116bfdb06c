"""Whatever breaks, the console says so, loses nothing and doubles nothing."""

from playwright.sync_api import expect

from assistant.accounts.logins import Logins
from assistant.accounts.users import SESSION_COOKIE
from tests.support.browser import assert_accessible, log_in
from tests.support.console import ARREST, FIRE, Console

ADDRESS = "12 rue des Lilas à Vichy"
NOT_SAVED = "Non enregistré"


def another_tab(console, server):
    tab = Console(console.page.context.new_page(), console.client)
    tab.page.goto(server.url)
    expect(tab["message"]).to_contain_text("restés ouverts")
    tab.press("Alt+ArrowUp")
    return tab


def test_the_server_restarts_in_mid_call(console, server):
    console.say(ARREST)
    server.kill()
    try:
        console.type(ADDRESS)
        console.press("Enter", "Alt+i")
        expect(console["trouble"]).to_contain_text(NOT_SAVED)
        expect(console["transcript"]).to_contain_text(ADDRESS)
        expect(console["departure-name"]).to_contain_text("2110")
        assert_accessible(console.page)
    finally:
        server.start()

    console.saved()
    expect(console["trouble"]).to_be_empty()
    expect(console["address"]).to_contain_text("12 rue des Lilas")
    console.do("F2")
    call = console.close()
    assert len(call["events"]) == 5
    assert call["departure"] == "2110"


def test_a_reload_keeps_the_call_and_the_text_being_typed(console):
    console.say(FIRE)
    console.type("12 rue des Li")
    console.reload()
    expect(console["message"]).to_contain_text("Saisie retrouvée")
    expect(console["departure-name"]).to_contain_text("3310")
    console.say("las à Vichy")
    assert console.record()["address"].startswith("12 rue des Lilas")
    assert len(console.kinds()) == 2


def test_a_new_tab_finds_the_open_call_as_it_was_left(console, server):
    console.say(FIRE)
    console.do("F2")
    console.do("Alt+i")
    other = another_tab(console, server)
    expect(other["departure-name"]).to_contain_text("3310")
    expect(other["departure"]).to_contain_text("Départ confirmé")


def test_an_event_whose_answer_is_lost_is_stored_once(console):
    def lose_the_answer(route):
        route.fetch()
        route.abort()

    console.page.route("**/events", lose_the_answer)
    console.type(FIRE)
    console.press("Enter")
    expect(console["trouble"]).to_contain_text(NOT_SAVED)
    assert console.kinds() == ["utterance"]
    console.page.unroute_all(behavior="wait")
    console.saved()
    assert console.kinds() == ["utterance"]
    expect(console["transcript"].get_by_role("listitem")).to_have_count(1)


def test_a_call_finished_offline_is_sent_after_a_reload_as_it_was_seen(console):
    console.type(FIRE)
    expect(console["departure-name"]).to_contain_text("3310")
    call_id = console.call_id()
    console.page.context.set_offline(True)
    console.press("Enter")
    console.type(ADDRESS)
    console.press("F2")
    expect(console["departure"]).to_contain_text("Départ confirmé")
    console.press("F4")
    expect(console["saved"]).to_have_text("4 en attente")

    console.page.route("**/api/v1/**", lambda route: route.abort())
    console.page.context.set_offline(False)
    console.reload()
    expect(console["trouble"]).to_contain_text(NOT_SAVED)
    console.page.unroute_all(behavior="wait")

    *_, confirmation, _ = events = console.closed(call_id)["events"]
    assert len(events) == 4
    assert (confirmation["departure"], confirmation["engines"]) == ("3310", [{"code": "VPI", "count": 1}])


def test_a_call_confirmed_offline_comes_back_if_its_last_words_ask_for_more(console):
    console.say(FIRE)
    console.page.context.set_offline(True)
    console.type("il y a un blessé, il est brûlé au visage")
    console.press("F2", "F4")
    expect(console["saved"]).to_have_text("3 en attente")
    console.page.context.set_offline(False)
    expect(console["message"]).to_contain_text("demande plus de moyens")
    console.press("Alt+ArrowUp")
    expect(console["headline"]).not_to_contain_text("Confirmé")
    expect(console["engines"].locator("s")).to_contain_text(["VSAV"])
    console.open("F2")
    console.do("Enter")
    expect(console["engines"].locator(".engine")).to_contain_text(["VSAV"])


def test_a_text_that_is_refused_comes_back_to_the_box(console):
    too_long = "feu " * 5001
    console.entry.fill(too_long)
    console.press("Enter")
    expect(console["message"]).to_contain_text("Refusé")
    expect(console.entry).to_have_value(too_long.strip())


def test_proposals_go_on_while_the_database_is_away(console):
    console.page.route("**/api/v1/calls**", lambda route: route.fulfill(status=202, json={"saved": False}))
    console.type(ARREST)
    console.press("Enter")
    expect(console["trouble"]).to_contain_text("La base de données ne répond pas")
    expect(console["headline"]).to_contain_text("Arrêt cardiaque")
    console.type(ADDRESS)
    console.press("Enter")
    expect(console["address"]).to_contain_text("12 rue des Lilas")
    console.page.unroute_all(behavior="wait")
    console.saved()
    assert len(console.kinds()) == 2


def test_what_is_typed_after_the_session_ends_is_sent_at_the_next_login(console, server):
    console.say(FIRE)
    Logins(server.database).close(console.client.cookies[SESSION_COOKIE])
    console.type(ADDRESS)
    console.press("Enter")
    expect(console["trouble"]).to_contain_text("Votre session a expiré")
    log_in(console.page, server)
    console.saved()
    assert len(Console(console.page, server.client("operateur")).kinds()) == 2


def test_words_typed_in_a_call_closed_elsewhere_move_to_a_new_one(console):
    console.say(FIRE)
    closed = console.call_id()
    console.client.post(f"/api/v1/calls/{closed}/events", json={"type": "closing"}).raise_for_status()
    console.type(ADDRESS)
    console.press("Enter")
    expect(console["message"]).to_contain_text("clos ailleurs")
    expect(console.entry).to_have_value(ADDRESS)
    assert console.call_id() != closed


def test_two_tabs_share_a_call_without_doubling_it(console, server):
    console.say(FIRE)
    twin = another_tab(console, server)
    expect(twin["departure-name"]).to_contain_text("3310")
    twin.say(ADDRESS)
    expect(console["address"]).to_contain_text("12 rue des Lilas")
    expect(console.entry).to_have_value("")
    assert len(console.kinds()) == 2


def test_a_hand_over_that_failed_is_shown(console):
    failed = {"state": "failed", "attempts": 9, "last_error": "HTTP 500"}
    console.page.route("**/outbox", lambda route: route.fulfill(json=[failed]))
    console.say(FIRE)
    console.do("F2")
    expect(console.page.get_by_text("Non transmis")).to_be_in_viewport()
