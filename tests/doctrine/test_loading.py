import re

import pytest

from assistant import paths
from assistant.dialogue import Assessor, load_assessor
from assistant.dialogue.events import Correction, Utterance
from assistant.doctrine import load_doctrine
from assistant.doctrine.conditions import parse_condition
from assistant.doctrine.describing import say_condition, say_engines


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_an_entry_replaces_the_shipped_one_and_leaves_the_rest(tmp_path, encoding):
    (tmp_path / "departures.yml").write_bytes("3310:\r\n  label: Cheminée\r\n  engines: [2 FPT]\r\n".encode(encoding))
    own, shipped = load_doctrine(tmp_path), load_doctrine()
    assert (own.departures["3310"].label, say_engines(own.departures["3310"].engines)) == ("Cheminée", "2 FPT")
    assert own.departures | {"3310": shipped.departures["3310"]} == shipped.departures
    assert own.version != shipped.version


def test_an_empty_entry_removes(tmp_path):
    (tmp_path / "instructions.yml").write_text("after_attack:")
    assert load_doctrine().steps.keys() - load_doctrine(tmp_path).steps.keys() == {"after_attack"}


def test_a_new_rule_goes_first_but_under_the_attack_unless_placed(tmp_path):
    (tmp_path / "rules.yml").write_text("""
rules:
  mine: {label: A, when: {nature: C04.06.00, floor: 7}, departure: 3340}
  placed: {label: B, when: {nature: C01.02.00, floor: 7}, departure: 1510, before: rail}
""")
    order = list(load_doctrine(tmp_path).rules.rules)
    assert order[:2] == ["attack", "mine"]
    assert order[order.index("placed") + 1] == "rail"


@pytest.mark.parametrize(
    ("when", "holds", "fails"),
    [
        ({"nature": "C04.00.00"}, {"nature": "C04.02.01"}, {"nature": "C05.00.01"}),
        ({"place": ["home", "work"]}, {"place": "work"}, {}),
        ({"injured": False}, {"injured": False}, {}),
        ({"injured": {"not": True}}, {}, {"injured": True}),
        ({"injured": "unknown"}, {}, {"injured": False}),
        ({"floor": {"min": 3, "max": 5}}, {"floor": 3}, {"floor": 6}),
        ({"fire": True, "any": [{"floor": 1}, {"floor": 2}]}, {"fire": True, "floor": 2}, {"floor": 2}),
    ],
)
def test_when(when, holds, fails):
    assert parse_condition(when).holds(holds)
    assert not parse_condition(when).holds(fails)


def test_a_condition_in_french():
    when = parse_condition({"nature": "C04.00.00", "any": [{"floor": {"min": 3}}, {"trapped": {"not": False}}]})
    trapped = load_doctrine().facts["trapped"].label
    expected = f"Nature : C04.00.00 Incendie ET [(Étage : au moins 3) OU ({trapped} : oui ou inconnu)]"
    assert say_condition(when, load_doctrine()) == expected


def test_the_manual_s_example_works(tmp_path):
    manual = (paths.DOMAIN.parent / "docs/doctrine.md").read_text(encoding="utf-8")
    for name, content in re.findall(r"```yaml\n# (\S+)\n(.*?)```", manual, re.DOTALL):
        (tmp_path / name).write_text(content)
    assert load_doctrine(tmp_path).rules.rules["high_flat"].departure == "3345"


@pytest.mark.parametrize(("victims", "many"), [(5, False), (6, True)])
def test_the_novi_threshold_sets_the_alert_the_reflex_and_the_departure(tmp_path, victims, many):
    (tmp_path / "mass_casualty.yml").write_text("threshold: 6")
    assessor = Assessor(load_doctrine(tmp_path), load_assessor().reader)
    shown = assessor.assess([Utterance(text="accident de car"), Correction(fact="victims", value=victims)])
    assert ("novi" in [alert.id for alert in shown.alerts]) == many
    assert (shown.departure.rule == "bus_many_victims") == many
    # A crash with a victim is a reflex departure already; an illness is not.
    illness = assessor.assess([Correction(nature="C02.05.01"), Correction(fact="victims", value=victims)])
    assert illness.reflex == many
