import csv
import json
from datetime import UTC, datetime

import jsonschema
import pytest

from assistant.calls.same_place import landmark
from assistant.calls.tables import Call
from assistant.dialogue import load_assessor
from assistant.dialogue.events import Correction, Utterance
from assistant.errors import Conflict
from assistant.handover.cisu import create_case, load_code_lists
from tests.support.sample import ATTACK, CRASH, HOUSE_FIRE, fact

START = datetime(2026, 7, 14, 20, 0, 1, 500, tzinfo=UTC)
CALL = Call(id="abc", origin="api", taker="api:cta", started_at=START, updated_at=START)


def message(nature, **facts):
    events = [Correction(nature=nature), *(fact(*pair) for pair in facts.items())]
    return create_case(CALL, load_assessor().assess(events), "fr.fire.sdis03")


@pytest.fixture(scope="module")
def validator(shared):
    schema = json.loads(shared("cisu/RC-EDA.schema.json").read_text(encoding="utf-8"))
    return jsonschema.validators.validator_for(schema)(schema)


def test_every_nature_gives_a_valid_message(validator):
    for code in load_assessor().doctrine.natures:
        validator.validate(message(code))


def test_what_is_known_is_carried(validator):
    case = message(HOUSE_FIRE, address="3 rue <b>Haute", floor=0, building="flat", victims=3, age=80, conscious=False)
    validator.validate(case)
    qualification = case["qualification"]
    assert (case["caseId"], case["creation"]) == ("fr.fire.sdis03.abc", "2026-07-14T22:00:01+02:00")
    assert [qualification[part]["code"] for part in ("whatsHappen", "locationKind", "healthMotive")] == [
        HOUSE_FIRE,
        "L01.02.03",
        "M01.02",
    ]
    assert (qualification["victims"]["count"], qualification["victims"]["mainVictim"]) == ("PLUSIEURS", "SENIOR")
    assert (case["location"]["locLabel"], case["location"]["access"]) == ("3 rue <b>Haute", {"floor": "0"})
    assert "R06" in [risk["code"] for risk in message(ATTACK)["qualification"]["riskThreat"]]


def test_nothing_is_invented():
    case = message(CRASH)
    assert case["location"] == {"locID": "abc-lieu", "country": "FR"}
    assert case["qualification"]["victims"] == {"count": "INCONNU"}
    with pytest.raises(Conflict, match="nature"):
        create_case(CALL, load_assessor().assess([]), "fr.fire.cta")


@pytest.mark.parametrize(("ours", "theirs"), [("places", "lieu"), ("motives", "motif"), ("risks", "risque")])
def test_codes_and_labels_are_the_national_ones(shared, ours, theirs):
    with shared(f"cisu/HubSante.{theirs}.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    labels = {row["code"]: "".join(row[name] for name in row if name.startswith("label")).strip() for row in rows}
    for line in getattr(load_code_lists(), ours):
        assert line.label == labels[line.code]


def test_conditions_name_real_facts_and_values():
    doctrine, lists = load_assessor().doctrine, load_code_lists()
    lines = (*lists.places, *lists.motives, *lists.risks, *lists.victim_counts, *lists.main_victims, *lists.reporting)
    for test in (test for line in lines for way in line.when.ways() for test in way):
        if test.fact == "nature":
            assert test.values <= set(doctrine.natures)
        elif test.fact not in ("attack", "vital"):
            assert all(map(doctrine.facts[test.fact].accepts, test.values)), test


def told(text):
    shown = load_assessor().assess([Utterance(text=text)])
    return create_case(CALL.model_copy(update={"landmark": landmark(shown, text)}), shown, "fr.fire.sdis03")


def test_notes_and_the_initial_alert_go_together_and_carry_the_priority(validator):
    without_number, case = told("mon mari ne respire plus"), told("mon mari ne respire plus, 06 11 22 33 44")
    validator.validate(case)
    assert not {"freetext", "initialAlert"} & without_number.keys()
    assert "2110" in without_number["additionalInformation"]["customMap"][0]["value"]
    alert = case["initialAlert"]
    assert (alert["reporting"], alert["caller"]["callbackContact"]["detail"]) == ("ATTENTION", "+33611223344")
    assert "2110" in case["freetext"][0]
    assert told("nid de guêpes, 06 11 22 33 44")["initialAlert"]["reporting"] == "STANDARD"


@pytest.mark.parametrize(
    ("text", "count", "motive"),
    [
        ("mon mari ne respire plus", "1", "M01.01"),
        ("mon fils s'est pendu", "1", "M01.0"),
        ("un homme se noie dans le lac", "1", "M01.0"),
        ("accident de car, 5 blessés", "BEAUCOUP", "M0"),
        ("accident de voiture, 4 blessés", "PLUSIEURS", "M0"),
        ("accident de voiture avec des blessés", ("PLUSIEURS", "INCONNU"), "M0"),
    ],
)
def test_victims_and_their_motive(text, count, motive):
    qualification = told(text)["qualification"]
    assert qualification["victims"]["count"] in ((count,) if isinstance(count, str) else count)
    assert qualification["healthMotive"]["code"].startswith(motive)


def test_a_site_a_road_and_an_attacker_are_named(validator):
    attack, crash = told("un homme tire sur la foule à la gare de Vichy"), told("accident sur l'A71 au PK 300")
    for case in (attack, crash):
        validator.validate(case)
    assert (attack["location"]["name"], attack["location"]["city"]["inseeCode"]) == ("gare de Vichy", "03310")
    assert crash["location"]["name"] == "A71"
    assert "R03" in [risk["code"] for risk in message("C02.15.02", attacker_near=True)["qualification"]["riskThreat"]]
