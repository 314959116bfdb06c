import json

import pytest
from playwright.sync_api import expect

from tests.support.browser import assert_accessible, log_in

LOG = """Appels de mars

DATE;Motif;Texte;<b>Observations
04/03/2026;feu;;de cheminée
hier;chute;;
05/03/2026;AVP;;moto
"""


def test_only_supervisors_import(taker):
    assert taker.get("/import").status_code == 403
    assert taker.post("/import", files={"file": ("log.txt", "feu")}).status_code == 403


@pytest.mark.parametrize("name", ["../../log.txt", "..", "é" * 300, "C:\\Appels\\log.txt"])
def test_any_file_name_will_do(supervisor, name):
    lines = supervisor.post("/import", files={"file": (name, "feu de cheminée")}).text.splitlines()
    assert json.loads(lines[-1])["added"] == 1


def test_a_file_that_is_no_log_is_named(supervisor):
    last = supervisor.post("/import", files={"file": ("a.pdf", "%PDF-1.7")}).text.splitlines()[-1]
    assert json.loads(last)["error"].startswith("a.pdf : ")


def test_an_import_in_chromium(page, server):
    def send():
        page.get_by_role("button", name="Importer", exact=True).click()
        page.get_by_label("Motif").check()
        page.get_by_label("<b>Observations").check()
        page.get_by_role("button", name="Importer avec ces colonnes").click()

    log_in(page, server, "superviseur", "/import")
    content = LOG.encode("cp1252")
    page.get_by_label("Fichiers").set_input_files({"name": "mars.csv", "mimeType": "text/csv", "buffer": content})
    send()
    expect(page.get_by_role("status")).to_have_text("2 appels importés, 1 ligne refusée.")
    expect(page.locator("#results li")).to_contain_text(["Appels de mars", "mars.csv, ligne 5 : la date « hier »"])
    assert_accessible(page)
    send()
    expect(page.get_by_role("status")).to_contain_text("0 appel importé, 2 déjà présents")
