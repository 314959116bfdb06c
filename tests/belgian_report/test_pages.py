import csv
import io

import pytest

from assistant.accounts import access_log
from assistant.belgian_report.pages.fields import fields_of, posted_fields, read_report
from assistant.dialogue.events import Correction, Utterance
from tests.belgian_report.example import report
from tests.review.stories import taken


@pytest.fixture
def url(calls):
    call = calls.create("operateur", "console")
    for event in (Utterance(text="Feu de poubelle"), Correction(nature="C04.06.00")):
        calls.append(call.id, event, "operateur")
    return f"/rapports/{call.id}"


def form(version=0, **changes):
    return fields_of(report()) | {"version": version} | changes


def test_a_report_survives_its_form():
    full = report(teams=["6"], died_later=True, analysis={"competent": False, "last_vehicle_left": "00:00"})
    assert read_report(posted_fields(fields_of(full).items())) == full


def test_only_supervisors_come_in(url, taker, api):
    for path in ("/rapports", "/rapports.csv", url, f"{url}/impression", f"{url}/rapport.json"):
        assert taker.get(path).status_code == api.get(path).status_code == 403
    assert taker.post(url, data=form()).status_code == 403


def test_reading_and_exporting_are_logged(url, supervisor, services):
    for path in (url, f"{url}/impression", f"{url}/rapport.csv"):
        supervisor.get(path)
    logged = access_log.entries(services.database, person="superviseur")
    assert [entry.action for entry in logged] == ["export", "export", "read"]


def test_an_unknown_call_has_no_report(supervisor):
    assert supervisor.get("/rapports/absent").status_code == 404


def test_saving_then_exporting(url, supervisor):
    assert supervisor.get(f"{url}/rapport.json").json()["reported"][0]["code"] == "1.3.2"
    assert "Complet" in supervisor.post(url, data=form(witness="=HYPERLINK(1)", **{"actions.7": "11."})).text
    exported = supervisor.get(f"{url}/rapport.json").json()
    assert [action["code"] for action in exported["actions"]] == ["2", "5", "11"]
    assert supervisor.get("/rapports.json?etat=complete&du=&au=").json() == [exported]
    assert supervisor.get("/rapports.json?etat=draft").json() == []
    for path in (f"{url}/rapport.csv", "/rapports.csv"):
        (row,) = csv.DictReader(io.StringIO(supervisor.get(path).content.decode("utf-8-sig")), delimiter=";")
        assert (row["C Commune"], row["D Témoin"]) == ("Mons", "'=HYPERLINK(1)")


@pytest.mark.parametrize(
    ("field", "value", "message"),
    [
        ("found.0.code", "guêpes", "Peut-être : 3.14.3"),
        ("found.0.code", "9.13.1", "« 9.13.1 » n&#39;est pas un code"),
        ("found.1.count", "2", "il manque le code"),
        ("rescued", "-1", "Nombre de personnes sauvées : la valeur est trop petite"),
        ("times.arrival.time", "25:00", "Arrivée, Heure : il faut une heure"),
        ("date", "0001-01-01", "Date : la valeur est trop petite"),
    ],
)
def test_a_refused_form_comes_back_as_typed(url, supervisor, field, value, message):
    response = supervisor.post(url, data=form(**{field: value}))
    assert response.status_code == 422
    for kept in (message, f'value="{value}"', "Feu de cuisine éteint."):
        assert kept in response.text
    assert supervisor.get("/rapports.json").json() == []


def test_a_second_officer_is_warned_and_keeps_their_words(url, supervisor, admin):
    supervisor.post(url, data=form())
    refused = admin.post(url, data=form(summary="Ma version"))
    assert refused.status_code == 409
    for part in ("superviseur a enregistré", "Ma version", 'name="version" value="1"'):
        assert part in refused.text
    admin.post(url, data=form(1, summary="Ma version"))
    assert admin.get(f"{url}/rapport.json").json()["summary"] == "Ma version"


def test_words_stay_text(url, supervisor):
    markup = '"></textarea><b>gras</b>'
    supervisor.post(url, data=form(summary=markup, zone=markup, **{"vehicles.0.station": markup}))
    for path in (url, f"{url}/impression"):
        assert "<b>" not in supervisor.get(path).text
        assert "&lt;b&gt;gras" in supervisor.get(path).text


def test_the_marks_go_once_the_readings_are_confirmed(home, services, supervisor, admin):
    call = taken(services.database, "ça tire en rafale dans la gare")
    pages = {"belgium/natures.yml:": f"/rapports/{call}", "checks.yml:checks.attack_questions": f"/revue/{call}"}
    for key, page in pages.items():
        assert "À confirmer" in supervisor.get(page).text
        admin.post("/doctrine/a-confirmer", data={"key": key})
        assert "À confirmer" not in supervisor.get(page).text
