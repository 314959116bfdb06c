import io
import re
from datetime import timedelta

import pytest
from openpyxl import load_workbook

from assistant.accounts import access_log
from assistant.clock import now
from assistant.review import erasure
from assistant.voice.audio_store import Track, audio_folder
from tests.review.stories import ADDRESS, ARREST, DONE, FIRE, found, taken
from tests.speech.sounds import silence
from tests.support.live import wait_until

SCRIPT = "<script>alert(1)</script>"


def logged(services, call_id):
    return [(entry.person, entry.action) for entry in access_log.entries(services.database, call_id=call_id)][::-1]


def test_who_may_see_what(services, supervisor, taker, client_of, api):
    call, other = taken(services.database, FIRE), client_of("operateur2")
    pages = ["/revue", f"/revue/{call}", "/revue/appels.csv", "/revue/phrases", "/revue/phrases.yml", "/revue/journal"]
    for page in [*pages, "/revue/conservation", "/tableau-de-bord", "/tableau-de-bord/chiffres.csv"]:
        assert [client.get(page).status_code for client in (supervisor, taker, api)] == [200, 403, 403], page
    for page in (f"/mes-appels/{call}", f"/revue/{call}/ecran"):
        assert [client.get(page).status_code for client in (taker, other)] == [200, 403], page
    for action in (f"/revue/{call}", f"/revue/{call}/effacer", "/revue/phrases"):
        assert taker.post(action).status_code == 403, action
    assert supervisor.post("/revue/conservation", data={"days": 1}).status_code == 403
    assert call in taker.get("/mes-appels").text
    assert call not in other.get("/mes-appels").text


def test_bad_input_is_refused_and_nothing_typed_is_lost(services, calls, supervisor):
    call = taken(services.database, FIRE)
    for query in ("since=hier", "until=9999-12-31", "nature=%25", "vital=peut-être", "page=0", "words=" + "a" * 201):
        assert supervisor.get(f"/revue?{query}").status_code == 422, query
    for query in ("words=%00%22", "taker=%00", "since=&nature=&vital=", "page=7", "since=2026-03-11&until=2026-03-01"):
        assert supervisor.get(f"/revue?{query}").status_code == 200, query
    assert supervisor.get(f"/revue/{call}?etape=1").status_code == 404
    assert supervisor.get(f"/revue/{calls.create('operateur', 'console').id}").status_code == 200
    refused = supervisor.post(f"/revue/{call}", data={"nature": "C99", "comment": "Un long commentaire"})
    assert refused.status_code == 422
    assert "C99" in refused.text and "Un long commentaire" in refused.text


def test_text_stays_text(services, supervisor, taker):
    call = taken(services.database, f"{FIRE} {SCRIPT}", ADDRESS.model_copy(update={"value": SCRIPT}), *DONE)
    taken(services.database, FIRE, taker=SCRIPT)
    supervisor.post(f"/revue/{call}", data={"comment": SCRIPT})
    pages = [supervisor.get(page) for page in ("/revue?words=alert", f"/revue/{call}", f"/revue?words={SCRIPT}")]
    for page in (*pages, taker.get("/mes-appels")):
        assert "&lt;script&gt;" in page.text
        assert SCRIPT not in page.text


def test_the_replay_shows_what_was_seen_not_todays_doctrine(services, calls, supervisor):
    call = taken(services.database, ARREST)
    [step] = calls.steps(call)
    step.assessment_json = step.assessment_json | {"departure": None, "model_version": "ancien"}
    with services.database.writing() as session:
        session.merge(step)
    then = supervisor.get(f"/revue/{call}/ecran").text
    assert "ancien" in then and "2110" not in then
    beside = supervisor.get(f"/revue/{call}/ecran?aujourdhui=true").text
    assert "2110" in beside and "Diffère" in beside


def test_readings_and_exports_are_logged(services, supervisor, taker):
    call, unseen = taken(services.database, ARREST), taken(services.database, FIRE)
    for page in ("/revue", "/revue?words=respire", f"/revue/{call}", f"/revue/{call}", "/revue/appels.xlsx?vital=true"):
        supervisor.get(page)
    taker.get(f"/mes-appels/{call}")
    by_supervisor = [("superviseur", action) for action in ("excerpt", "read", "export")]
    assert logged(services, call) == [*by_supervisor, ("operateur", "read")]
    assert logged(services, unseen) == []
    assert "Export" in supervisor.get(f"/revue/journal?appel={call}").text
    assert "Export" not in supervisor.get("/revue/journal?personne=operateur").text


def test_so_are_those_of_the_api_the_sound_and_the_report(services, supervisor, taker):
    call = taken(services.database, FIRE, *DONE)
    assert supervisor.get(f"/api/v1/calls/{call}/audio").status_code == 404
    assert logged(services, call) == []
    with Track(audio_folder(call), "caller", 0) as track:
        track.write(silence(1))
    assert taker.get(f"/api/v1/calls/{call}/audio").status_code == 403
    for page in (f"/rapports/{call}", *(f"/api/v1/calls/{call}/{part}" for part in ("audio", "audio", "cisu"))):
        assert supervisor.get(page).status_code == 200
    assert logged(services, call) == [("superviseur", action) for action in ("read", "listen", "export")]


def test_the_dashboard_exports_its_figures(services, supervisor):
    taken(services.database, ARREST, *DONE, pace=42)
    book = load_workbook(io.BytesIO(supervisor.get("/tableau-de-bord/chiffres.xlsx").content))
    rows = list(book.active.values)
    assert ("Délai de départ (s)", "Médiane", None, 42) in rows
    assert ("Appels par heure et par famille", "10 h", "Atteinte aux personnes", 1) in rows
    assert "Aucun appel sur cette période" in supervisor.get("/tableau-de-bord?since=2027-01-01").text


def test_the_server_applies_the_retention_once_confirmed(services, admin):
    old, recent = (taken(services.database, FIRE, at=now() - timedelta(days)) for days in (40, 1))
    assert "1 appel sera effacé" in admin.post("/revue/conservation", data={"days": 30}).text
    assert erasure.retention(services.database) is None
    admin.post("/revue/conservation", data={"days": 30, "confirmed": "true"})
    wait_until(lambda: logged(services, old) == [("admin", "expire")], "the server to erase the call")
    assert found(services.database) == [recent]
    assert "sans limite de durée" in admin.post("/revue/conservation", data={"days": ""}).text


@pytest.mark.parametrize("name", ["phrases", "journal", "conservation"])
def test_a_call_named_like_a_page_is_opened_and_reviewed(name, supervisor, calls):
    calls.append(calls.create("operateur", "api", name).id, "Ma chaudière fume", "operateur")
    link = re.search(rf'href="(/revue/{name}/[^"]*)"', supervisor.get("/revue").text)[1]
    form = re.search(r'<form class="card stack" method="post" action="([^"]*)"', supervisor.get(link).text)[1]
    reviewed = supervisor.post(form, data={"comment": "Bien mené"}).text
    assert "Ma chaudière fume" in reviewed and "Bien mené" in reviewed
