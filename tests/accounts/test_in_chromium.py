"""The pages around the console, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.browser import assert_accessible, log_in, watched_page
from tests.support.live import LiveServer
from tests.support.people import PASSWORD


def test_first_start_to_a_call_takers_login(page, tmp_path):
    with LiveServer(tmp_path, people=False) as server:
        link = re.search(r"http\S+premiere\S+", server.output())[0]
        page.goto(link)
        page.get_by_label("Identifiant").fill("Chef")
        page.locator("[name=password]").fill(PASSWORD)
        page.locator("[name=again]").fill(PASSWORD)
        page.keyboard.press("Enter")
        page.get_by_role("link", name="Comptes").click()
        form = page.locator("form[action='/comptes']")
        form.get_by_label("Identifiant").fill("poste1")
        form.get_by_label("Mot de passe").fill(PASSWORD)
        form.get_by_role("button").click()
        expect(page.get_by_role("status")).to_contain_text("enregistrée")
        page.get_by_role("button", name="Déconnexion").click()
        expect(page.get_by_role("heading", name="Connexion")).to_be_visible()

        log_in(page, server, "poste1", "/mot-de-passe")
        expect(page.get_by_role("link", name="Mes appels")).to_be_visible()
        expect(page.get_by_role("link", name="Comptes")).to_have_count(0)
        assert page.goto(link).status == 404


@pytest.mark.parametrize(("width", "scheme"), [(420, "dark"), (1280, "light")])
def test_pages_are_accessible(browser, server, width, scheme):
    with watched_page(browser, viewport={"width": width, "height": 800}, color_scheme=scheme) as page:
        page.goto(server.url)
        assert_accessible(page)
        log_in(page, server, "admin", "/comptes")
        page.locator("summary").first.click()
        if width == 420:
            expect(page.get_by_role("link", name="Revue")).to_be_hidden()
            page.get_by_role("button", name="Menu").click()
        expect(page.get_by_role("link", name="Revue")).to_be_visible()
        assert_accessible(page)
