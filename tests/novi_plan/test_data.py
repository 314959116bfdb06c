import re
import shutil

import pytest

from assistant.doctrine import DoctrineError, load_doctrine
from assistant.doctrine.yaml_file import read_yaml
from assistant.doctrine_admin import changes
from assistant.novi_plan import ask, is_plan_question, load_plan
from assistant.novi_plan.loading import read_plan
from assistant.paths import DOMAIN, NLU


@pytest.mark.parametrize(
    ("written", "mistake", "message"),
    [
        ("see: [dsm_officer]", "see: [nobody]", r"1-command.yml : dsm : `see` nomme une entrée inconnue « nobody »"),
        ("  dsi:", "  zones:", r"3-attack.yml : zones : une autre entrée porte ce nom"),
        ("under: le DOS", "boss: le DOS", r"1-command.yml : roles.cos.boss : ce champ n’existe pas"),
    ],
)
def test_a_fault_names_its_file_and_entry(tmp_path, written, mistake, message):
    folder = shutil.copytree(DOMAIN / "plan", tmp_path / "plan")
    file = folder / "roles" / "1-command.yml"
    file.write_text(file.read_text(encoding="utf-8").replace(written, mistake), encoding="utf-8")
    with pytest.raises(DoctrineError, match=message):
        read_plan(folder, load_doctrine())


def test_groups_are_the_services_own(tmp_path):
    (tmp_path / "groups.yml").write_text("GRE: {label: Groupe éclair, engines: [3 FPT], capacity: Voit.}", "utf-8")
    assert "Composition : 3 FPT" in ask("composition du GRE", load_plan(load_doctrine(tmp_path))).text
    assert "Composition : VLCG, FPT, 2 VSAV, VLSM" in ask("composition du GRE").text


def test_the_multipliers_are_the_plans():
    text = ask("coefficient multiplicateur").text
    assert "Attentat : par 4 à 5\n- Incendie : par 2\n" in text


def test_each_reading_is_marked_until_it_is_confirmed(home):
    def marked():
        return {entry.id for entry in load_plan().entries.values() if entry.to_confirm}

    assert "zones" in marked()
    assert "À confirmer" in ask("les trois zones").text
    for reading, _ in changes.current_readings():
        if reading.file.startswith(("plan/", "groups.yml")):
            changes.confirm(reading.key, "admin")
    assert marked() == set()
    assert "À confirmer" not in ask("les trois zones").text


def test_no_training_phrase_is_taken_for_a_question_on_the_plan():
    phrases = [
        line.removeprefix("- ")
        for file in (NLU / "phrases").glob("*.yml")
        for intent in read_yaml(file)["nlu"]
        if not re.search("plan", intent.get("intent", ""))
        for line in intent["examples"].splitlines()
    ]
    assert len(phrases) > 4000
    assert [text for phrase in phrases[::8] for text in (phrase, f"{phrase} ?") if is_plan_question(text)] == []


def test_the_lexicon_holds_every_abbreviation_of_the_source(shared):
    source = shared("sources/orsec-novi-allier.txt").read_text(encoding="utf-8")
    printed = set(re.findall(r"^([A-Z]{2,}(?: 15| NOVI)?) ?:", source.partition("Lexique des termes")[2], re.MULTILINE))
    assert len(printed) > 65
    assert printed <= load_plan().abbreviations.keys()


def test_every_role_sheet_of_the_source_is_there(shared):
    source = shared("sources/orsec-novi-allier.txt").read_text(encoding="utf-8")
    sheets = [entry for entry in load_plan().entries.values() if entry.kind == "role" and "radio" in entry.answers]
    assert len(sheets) == len(re.findall(r"Cette fiche a pour objet de définir le r", source))
