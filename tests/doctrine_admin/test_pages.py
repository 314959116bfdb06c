import html
import re

import pytest
from playwright.sync_api import expect

from assistant.doctrine import DoctrineError
from assistant.doctrine.active import active_doctrine
from assistant.doctrine.revisions import Revision, add_revision, history_folder
from assistant.doctrine_admin import changes
from tests.support.browser import assert_accessible, log_in

PAGES = ["", "?q=<b>", "/natures", "/regles", "/engins", "/dialogue", "/attentat", "/a-confirmer", "/code/3340"]
PAGES += ["/protocoles/choking"]
TABLE = "Code;Engins\n3310;FPT, EPA\n"


def test_a_call_taker_browses_and_changes_nothing(taker, anonymous):
    for path in PAGES:
        page = taker.get(f"/doctrine{path}")
        assert page.status_code == 200, path
        assert "<b>" not in page.text
    assert taker.get("/doctrine/departs.xlsx").content.startswith(b"PK")
    assert taker.get("/doctrine/code/9999").status_code == 404
    assert anonymous.get("/doctrine").status_code == 401
    for path in ("a-confirmer", "adapter/fichier", "adapter/dossier", "adapter/retour", "adapter/appliquer"):
        assert taker.post(f"/doctrine/{path}").status_code == 403


def test_the_flowchart_is_drawn_from_the_doctrine_in_effect(taker):
    own = {"attack": "checklist: {mayor: Prévenir le maire}"}
    changes.apply_change(changes.change_to(own, "essai"), "admin")
    assert re.search(r"<svg.*>Prévenir le maire</text>.*</svg>", taker.get("/doctrine/attentat").text, re.DOTALL)


def test_each_protocol_is_a_card_with_its_variants_sources_and_a_place_to_sign(taker):
    own = {"instructions": "burn: {text: Arrosez <b>longtemps</b>., when: {burn: yes}}"}
    changes.apply_change(changes.change_to(own, "essai"), "admin")
    doctrine, page = active_doctrine(), taker.get("/doctrine/protocoles").text
    shown = html.unescape(page)
    assert page.count('class="signature"') == len(doctrine.protocols) and "<b>" not in page
    shipped = (step for step in doctrine.steps.values() if not step.stands_alone)
    assert all(wording.text in shown for step in shipped for wording in step.wordings) and "Arrosez <b>" in shown
    assert doctrine.sources[doctrine.steps["chest_compressions"].source].label in shown
    assert taker.get("/doctrine/protocoles/choking").text.count('class="signature"') == 1
    assert taker.get("/doctrine/protocoles/nothing").status_code == 404


def test_confirming_removes_the_call_taker_s_mark(admin):
    def marks():
        return admin.post("/api/v1/qualify", json={"text": "piéton renversé"}).json()["departure"]["to_confirm"]

    reason = active_doctrine().departures["1140"].to_confirm
    assert reason in marks()
    admin.post("/doctrine/a-confirmer", data={"key": "departures.yml:1140"})
    assert reason not in marks()
    assert admin.post("/doctrine/a-confirmer", data={"key": "nothing"}).status_code == 422


@pytest.mark.parametrize(
    ("name", "content", "fault"),
    [
        ("departs.csv", "Code;Engins\n3310;FTP\n", "departs.csv, ligne 2 : engin inconnu"),
        ("engines.yml", "EPA:", "departures.yml : 3340 : engin inconnu"),
        ("other.yml", "", "nom de fichier inconnu"),
    ],
)
def test_a_faulty_file_is_refused(admin, name, content, fault):
    page = admin.post("/doctrine/adapter/fichier", files={"file": (name, content)})
    assert page.status_code == 422
    assert fault in page.text
    assert len(changes.history()) == 1


def test_a_stale_preview_is_refused(admin):
    page = admin.post("/doctrine/adapter/fichier", files={"file": ("departs.csv", TABLE)}).text
    previewed = html.unescape(re.search(r'name="previewed" value="([^"]*)"', page)[1])
    changes.confirm("departures.yml:1140", "autre")
    assert admin.post("/doctrine/adapter/appliquer", data={"previewed": previewed}).status_code == 409


def test_going_back_is_not_refused_for_advice_that_was_in_use(admin):
    harmful = {"instructions": "chest_compressions: {text: Les deux mains au milieu., when: {cardiac_arrest: yes}}"}
    with pytest.raises(DoctrineError):
        changes.change_to(harmful, "essai")
    add_revision(history_folder(), Revision(number=1, own=harmful))
    changes.apply_change(changes.change_back(0), "admin")
    page = admin.post("/doctrine/adapter/retour", data={"revision": 1}).text
    previewed = html.unescape(re.search(r'name="previewed" value="([^"]*)"', page)[1])
    assert admin.post("/doctrine/adapter/appliquer", data={"previewed": previewed}).status_code == 200
    assert changes.history()[0].own == harmful


def test_search_flowchart_and_confirmation_in_chromium(page, server):
    log_in(page, server, "admin", "/doctrine")
    page.get_by_role("searchbox").fill("feu apart")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="3340").click()
    expect(page.get_by_role("heading", name="3340 · Feu d'appartement")).to_be_visible()

    page.get_by_role("link", name="Attentat", exact=True).click()
    expect(page.locator("svg")).to_contain_text("Attentat suspecté")
    overflowing = """groups => groups.filter(g => g.getBBox().width > g.querySelector("rect").getBBox().width + 1)"""
    assert page.locator("svg g").evaluate_all(overflowing) == []
    assert_accessible(page)

    page.get_by_role("link", name="À confirmer", exact=True).click()
    page.get_by_role("button", name="Confirmer 1140").click()
    expect(page.locator("tr:target")).to_contain_text("par admin")


def test_adapting_and_going_back_in_chromium(page, server):
    server.client("superviseur").post("/import", files={"file": ("log.txt", "feu de cheminée\nfuite d'eau")})
    log_in(page, server, "admin", "/doctrine/adapter")
    page.get_by_label("Tableau modifié").set_input_files({"name": "d.csv", "mimeType": "", "buffer": TABLE.encode()})
    page.get_by_role("button", name="Vérifier et voir").click()
    expect(page.get_by_text("autre départ : 1 sur 2")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("button", name="Mettre en vigueur").click()
    expect(page.get_by_role("status")).to_contain_text("est en vigueur")
    assert "3310;Feu de cheminée;FPT, EPA" in server.client("admin").get("/doctrine/departs.csv").text

    page.get_by_role("button", name="Revenir à la révision 0").click()
    page.get_by_role("button", name="Mettre en vigueur").click()
    expect(page.get_by_role("cell", name="Retour à la doctrine livrée")).to_be_visible()
    assert "3310;Feu de cheminée;VPI ou FPT" in server.client("admin").get("/doctrine/departs.csv").text
