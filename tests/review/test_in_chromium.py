from pathlib import Path

import numpy as np
from playwright.sync_api import expect

from assistant.dialogue.events import Closing, Confirmation
from assistant.voice.audio_store import Track
from tests.review.stories import ADDRESS, ARREST, DONE, FIRE, SHOOTING, imported, operator, taken
from tests.support.browser import assert_accessible, log_in, watched_page


def test_a_supervisor_reviews_the_riskiest_call(server, browser, page):
    refusal = Confirmation(departure="NONE", reason="pris pour un canular")
    call = taken(server.database, "Ici madame Zygomar", ARREST, ADDRESS, refusal, Closing())
    taken(server.database, FIRE, *DONE)
    with Track(server.home / "audio" / call, "caller") as track:
        track.write(np.zeros(16_000, np.float32))
    log_in(page, server, "superviseur", "/revue")
    expect(page.locator("tbody tr").first).to_contain_text("Signe vital ignoré")
    assert_accessible(page)
    page.locator("tbody tr a").first.click()

    screen = page.locator("#screen")
    expect(page.locator(".findings li").first).to_contain_text("respire plus")
    expect(screen).to_contain_text("Aucun engin")
    page.get_by_label("Commentaire").fill("Il fallait engager.")
    page.get_by_role("link", name=ARREST).click()
    expect(screen).to_contain_text("2110")
    page.keyboard.press("ArrowLeft")
    expect(screen).to_contain_text("Étape 1 ")
    page.get_by_label("Comparer au modèle").check()
    expect(screen).to_contain_text("Mêmes codes")
    assert page.locator("audio").evaluate("async (sound) => { await sound.play(); return sound.duration }") == 1
    assert_accessible(page)

    page.get_by_label("Chercher un départ").fill("detresse averee")
    page.keyboard.press("Enter")
    expect(page.get_by_label("Bon départ")).to_have_value("2126")
    page.get_by_role("button", name="passer au suivant").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("ncendie")

    page.goto(f"{server.url}/revue/phrases")
    expect(page.get_by_label("Phrase masquée")).to_have_value(f"Ici madame <nom>. {ARREST}.")
    assert_accessible(page)
    page.get_by_role("button", name="Valider").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Exporter les phrases").click()
    assert "departure: '2126'" in Path(download.value.path()).read_text(encoding="utf-8")

    with watched_page(browser) as own:
        log_in(own, server, "operateur", "/mes-appels")
        expect(own.get_by_role("heading", name="Nouvel avis")).to_be_visible()
        expect(own.locator("tbody")).to_contain_text("Il fallait engager.")
        own.reload()
        expect(own.get_by_role("heading", name="Nouvel avis")).to_be_hidden()


def test_a_call_is_found_and_erased(server, page):
    call = imported(server.database, f"{FIRE}, allée des Cèdres")
    log_in(page, server, "superviseur", "/revue")
    page.get_by_label("Rechercher").fill("CEDRES")
    page.keyboard.press("Enter")
    expect(page.locator("tbody mark")).to_have_text("Cèdres")
    page.locator("tbody a").click()
    page.get_by_role("button", name="Effacer…").click()
    page.get_by_role("button", name="Effacer définitivement").click()
    expect(page.get_by_text("L’appel est effacé.")).to_be_visible()
    page.get_by_role("link", name="Journal des accès").click()
    expect(page.locator("tbody tr").first).to_contain_text(f"Effacement {call}")


def test_the_dashboard_leads_to_the_calls_on_a_dark_phone(server, browser):
    imported(server.database, SHOOTING, operator("Restez en ligne"))
    taken(server.database, ARREST, ADDRESS, *DONE)
    with watched_page(browser, color_scheme="dark", viewport={"width": 390, "height": 800}) as page:
        log_in(page, server, "superviseur", "/tableau-de-bord")
        expect(page.get_by_role("img", name="Appels par heure").locator("rect").first).to_be_visible()
        assert_accessible(page)
        page.get_by_role("row", name="Consignes attentat").get_by_role("link").click()
        expect(page.locator("tbody tr")).to_have_count(1)
        page.locator("tbody a").click()
        expect(page.get_by_role("heading", name="aurait affiché")).to_be_visible()
        assert_accessible(page)
