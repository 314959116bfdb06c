"""released-0.1.0/ is a data folder that release 0.1.0 wrote. Never change it."""

import shutil
from pathlib import Path

import pytest
from typer.testing import CliRunner

from assistant.cli.doctrine import app
from assistant.dialogue import assess, load_assessor
from assistant.dialogue.events import Tick
from assistant.doctrine.active import doctrine_of, in_effect
from assistant.doctrine_admin import changes
from assistant.drills.answer_key import as_events, build_answer_key
from assistant.drills.library import load_library
from assistant.review.checks.definitions import load_checks


@pytest.fixture(autouse=True)
def released(home):
    shutil.copytree(Path(__file__).with_name("released-0.1.0"), home)


def said(nature, **facts):
    return {notice.id: notice.text for notice in assess(as_events(nature, facts)).instructions}


def test_its_doctrine_is_in_effect_over_the_protocols():
    current = in_effect()
    assert (current.revision.number, current.warning) == (3, None)
    assert "inferences.yml:third_floor" in current.doctrine.confirmed
    assert assess(as_events("C04.02.01", {"floor": 9})).departure.code == "3345"


def test_its_instructions_add_replace_and_remove():
    assert list(said("C04.02.01", building="house"))[:2] == ["open_the_gate", "fire_own_home"]
    assert list(said("C04.08.00", seat="chimney")) == ["sweep_later", "keep_away"]
    assert said("C04.02.01", burn=True)["burn"].startswith("Arrosez")
    assert "Je compte avec vous" in said("C02.05.01", breathing=False)["chest_compressions"]
    assert "gas_valve" not in said("C09.03.00") and "after_attack" not in said("C02.01.00")
    load_assessor().check([], Tick(item="open_the_gate"))


def test_its_checks_and_its_scenario_still_hold():
    doctrine, rules = in_effect().doctrine, load_checks()
    assert {"cpr", "gate"} <= rules.checks.keys() and "in_time" not in rules.checks
    assert list(rules.faults(doctrine)) == []
    key = build_answer_key(load_library(doctrine).scenarios["pavillon"], load_assessor())
    assert list(key.instructions) == ["fire_own_home", "open_the_gate"]


def test_its_advice_for_a_child_is_warned_of_and_stops_no_other_change():
    assert "chest_compressions : fait faire « Geste pour un adulte »" in in_effect().advice_warning
    checked = CliRunner().invoke(app, ["check"])
    assert checked.exit_code == 1 and "Geste pour un adulte" in checked.output

    own = in_effect().revision.own
    changes.apply_change(changes.change_to(own | {"engines": "VLI: {label: Infirmier}"}, "essai"), "admin")
    changes.apply_change(changes.change_to(own | {"instructions": "gas_valve:"}, "essai"), "admin")
    assert in_effect().advice_warning is None
    changes.apply_change(changes.change_back(3), "admin")
    assert in_effect().advice_warning


def test_the_shipped_files_that_it_kept_still_make_a_doctrine():
    revision = in_effect().revision
    kept = doctrine_of(revision, revision.shipped)
    assert not kept.protocols and list(kept.steps)[:3] == ["flee", "hide", "open_the_gate"]


def test_a_question_that_it_removes_leaves_the_protocols():
    change = changes.change_to({"questions": "age:\nnormal_breathing:\npeople_count:\nonset:"}, "essai")
    assert change.doctrine.protocols["cardiac_arrest"].asks == ("witness_alone",)
    assert change.doctrine.protocols["unconscious"].recheck is None


@pytest.mark.parametrize(
    "own",
    [
        {"instructions": "road:\nmotorway:"},
        {"inferences": "mine: {when: {attack: {not: suspected}, reflex: {not: no}, gas: yes}, then: {fire: no}}"},
    ],
)
def test_what_that_release_accepted_is_still_accepted(own):
    assert changes.change_to(own, "essai").differences


def test_its_own_compressions_give_way_where_a_loudspeaker_or_a_vat_would_kill():
    text = "Mettez le haut-parleur. Massez."
    when = "{cardiac_arrest: yes, conscious: {not: yes}, infant: {not: yes}}"
    own = {"instructions": f"chest_compressions: {{text: {text}, when: {when}}}"}
    changes.apply_change(changes.change_to(own, "essai"), "admin")
    assert said("C02.05.01", breathing=False)["chest_compressions"] == text
    assert "haut-parleur" not in said("C02.01.00", breathing=False)["chest_compressions"]
    assert "chest_compressions" not in said("C02.07.04", breathing=False, confined_space=True)
