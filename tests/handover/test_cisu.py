import csv
import json
from datetime import UTC, datetime

import jsonschema
import pytest

from assistant.calls.tables import Call
from assistant.dialogue import load_assessor
from assistant.dialogue.events import Correction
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
    assert schema["version"] == load_code_lists().version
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
    lines = (*lists.places, *lists.motives, *lists.risks, *lists.victim_counts, *lists.main_victims)
    for test in (test for line in lines for way in line.when.ways() for test in way):
        if test.fact == "nature":
            assert test.values <= set(doctrine.natures)
        elif test.fact != "attack":
            assert all(map(doctrine.facts[test.fact].accepts, test.values)), test
