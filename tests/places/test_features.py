"""The location goes wherever the address goes."""

import json

import jsonschema
import pytest

from assistant.belgian_report.prefill import prefill
from assistant.demo import PLACE_FILES
from assistant.places.importing import import_files
from assistant.review.checks.definitions import load_checks
from assistant.review.checks.runner import run_checks
from assistant.review.erasure import erase

FIRE = "feu d'appartement au 24 rue adrien duri à guéré, bâtiment B, 2e étage, code 1245A"


@pytest.fixture
def say(api):
    import_files(PLACE_FILES)

    def new_call(text):
        call = api.post("/api/v1/calls").json()["id"]
        api.post(f"/api/v1/calls/{call}/events", json={"type": "utterance", "text": text}).raise_for_status()
        return call

    return new_call


def test_the_cisu_message(api, say, shared):
    found, unsure = (
        api.get(f"/api/v1/calls/{say(text)}/cisu").json()["createCase"]
        for text in (FIRE, "feu de cave 12 rue Jean Jaurès")
    )
    for message in (found, unsure):
        jsonschema.validate(message, json.loads(shared("cisu/RC-EDA.schema.json").read_text(encoding="utf-8")))
    location = found["location"]
    assert location["detailedAddress"] == {
        "complete": "24 Rue Adrien Duris",
        "number": "24",
        "wayName": {"complete": "Rue Adrien Duris"},
    }
    assert location["city"] == {"name": "Guéret", "inseeCode": "23096"}
    assert location["access"] == {"floor": "2", "buildingName": "B", "accessCode": ["1245A"]}
    assert location["geometry"]["point"]["coord"]["precision"] == "ADRESSE"
    assert {"city", "geometry"}.isdisjoint(unsure["location"])
    assert "Aubusson" in unsure["location"]["freetext"]


def test_the_report_the_review_and_erasure(services, calls, say, home):
    call, unsure = calls.get(say(FIRE)), calls.get(say("feu de cave 12 rue Jean Jaurès"))
    report = prefill(call, calls.last_shown(call.id))
    assert (report.street, report.postcode, report.municipality) == ("24 Rue Adrien Duris", "23000", "Guéret")
    results = [
        run_checks(each, calls.steps(each.id), load_checks(), services.assessor)["address"] for each in (call, unsure)
    ]
    assert [result.verdict for result in results] == ["passed", "failed"]
    erase(services.database, call.id, "chef")
    assert not any(b"Adrien Duris" in file.read_bytes() for file in home.glob("cta.sqlite3*"))


def test_calls_are_compared_by_distance(api, say):
    first = say("feu de cave 12 rue Jean Jaurès à Aubusson")
    round_the_corner = say("feu de cave 3 rue Barrabant à Aubusson")
    say("feu de cave 12 rue Jean Jaurès à Guéret")
    assert [call["id"] for call in api.get(f"/api/v1/calls/{first}/similar").json()["similar"]] == [round_the_corner]


def test_one_attack_told_from_two_streets_is_one_site(api, say):
    for place in ("12 rue Jean Jaurès à Aubusson", "3 rue Barrabant à Aubusson"):
        say(f"ça tire en rafale sur la foule, {place}")
    assert api.get("/api/v1/alerts").json() == []
    say("ça tire en rafale sur la foule, 12 rue Jean Jaurès à Guéret")
    assert "2 lieux" in api.get("/api/v1/alerts").json()[0]["text"]
