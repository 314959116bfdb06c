import re
from datetime import UTC, datetime

import pytest
from playwright.sync_api import expect

from assistant.calls.store import CallStore
from assistant.dialogue import load_assessor
from assistant.dialogue.events import Correction, Utterance
from tests.support.browser import assert_accessible, log_in, watched_page

BEFORE_MIDNIGHT = datetime(2025, 3, 14, 22, 55, tzinfo=UTC)


@pytest.fixture
def call_id(server):
    calls = CallStore(server.database, load_assessor)
    call = calls.create("operateur", "console", at=BEFORE_MIDNIGHT)
    for event in (
        Utterance(text="Il y a le feu dans la cuisine"),
        Correction(nature="C04.02.01"),
        Correction(fact="address", value="12 rue des Tilleuls, 7000 Mons"),
    ):
        calls.append(call.id, event, "operateur", at=BEFORE_MIDNIGHT)
    return call.id


def field(page, name):
    return page.locator(f'[name="{name}"]')


def pick(page, name, words, code):
    field(page, name).fill(words)
    page.keyboard.press("Enter")
    expect(field(page, name)).to_have_value(re.compile(f"^{code} — "))


def save(page):
    with page.expect_navigation():
        page.get_by_role("button", name="Enregistrer").first.click()


def test_from_a_call_to_the_printed_report_of_a_fatal_fire(page, server, call_id):
    log_in(page, server, "superviseur", "/rapports")
    assert_accessible(page)
    page.locator(f"a[href$='{call_id}']").click()
    expect(page.get_by_label("Commune")).to_have_value("Mons")
    expect(field(page, "times.alert.time")).to_have_value("23:55")

    page.get_by_role("button", name="Constaté comme signalé").click()
    expect(field(page, "found.0.code")).to_have_value(re.compile("^1.4.1 — Incendie bâtiment"))
    pick(page, "actions.0", "extinxion", "2")
    pick(page, "actions.1", "sauvet", "5")
    field(page, "vehicles.0.code").click()
    page.get_by_role("option", name="Auto-échelle").click()
    for name, value in {
        "zone": "Zone de la Senne",
        "times.departure.time": "23:50",
        "times.arrival.time": "00:06",
        "times.under_control.time": "00:40",
        "times.available.time": "02:15",
        "staff.volunteers.firefighters": "5",
        "victims.dead.over_60": "1",
        "signed_at": "Mons",
        "signed_on": "2025-03-15",
        "leader": "Le sergent de garde",
    }.items():
        field(page, name).fill(value)
    for question in ("competent", "call_was_accurate", "first_corps_sufficient"):
        field(page, f"analysis.{question}").select_option("Oui")
    expect(page.get_by_role("link", name="Imprimer")).to_be_hidden()
    save(page)

    state = page.get_by_label("État du rapport")
    expect(state).to_contain_text("Incendie mortel")
    expect(state).to_contain_text("Brouillon")
    assert_accessible(page)
    state.get_by_role("link", name="précède « Alerte »").click()
    expect(field(page, "times.departure.time")).to_be_focused()
    field(page, "times.departure.time").fill("23:58")
    save(page)
    expect(state).to_contain_text("Complet")

    page.get_by_role("link", name="Imprimer").click()
    expect(page.get_by_role("row", name="Arrivée").get_by_role("cell")).to_have_text(["03", "15", "00", "06"])
    expect(page.get_by_text("5 — Sauvetage")).to_be_visible()
    expect(page.get_by_text("Incendie mortel")).to_be_visible()
    assert_accessible(page)
    assert len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) == 1


def test_a_zone_in_reinforcement_on_a_phone(browser, server, call_id):
    with watched_page(browser, viewport={"width": 420, "height": 800}, color_scheme="dark") as page:
        log_in(page, server, "superviseur", f"/rapports/{call_id}")
        field(page, "rescued").fill("2")
        field(page, "reinforcement").select_option("given")
        expect(field(page, "rescued")).to_be_hidden()
        save(page)
        expect(page.get_by_label("État du rapport")).to_contain_text("elles sortiront vides")
        field(page, "reinforcement").select_option("none")
        expect(field(page, "rescued")).to_have_value("2")
        assert_accessible(page)
