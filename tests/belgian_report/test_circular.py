import re
import shutil

import pytest
from rapidfuzz import fuzz

from assistant.belgian_report.circular import load_belgium
from assistant.doctrine import DoctrineError, load_doctrine
from assistant.paths import DOMAIN
from assistant.text import fold

HEADINGS = ["TYPES D'INCIDENTS (", "TYPE DE BATIMENTS (", "**ACTIONS**", "**VEHICULES**", "**EQUIPES SPECIALES"]
SPELT_OUT = {"1.4.3", "7.4.3", "11.15"}


def test_the_tables_are_the_circulars(shared):
    source = shared("sources/rapport-intervention-belgique.txt").read_text(encoding="utf-8")
    printed_tables = re.split("|".join(map(re.escape, HEADINGS)), source.replace("<br>", " "))[1:]
    for printed, table in zip(printed_tables, load_belgium().tables.values(), strict=True):
        labels = dict(re.findall(r"\| (\d+(?:\.\d+)*)\.? +\| ([^|]+)", printed))
        assert labels.keys() == table.labels.keys()
        for code, label in labels.items():
            if code in SPELT_OUT:
                continue
            assert fuzz.ratio(fold(label).removesuffix(" amu"), fold(table.labels[code]).removesuffix(" amu")) > 80, (
                code
            )


@pytest.mark.parametrize(
    ("code", "label"),
    [
        ("1.4.3", "Incendie bâtiment › Plus de R+2"),
        ("1.4.1", "Incendie bâtiment › Général"),
        ("2.1.1", "Matières dangereuses"),
        ("8.4.1", "Explosion + AMU"),
        ("10.4.2", "Accident de bateau › Avec matières dangereuses + AMU"),
        ("13.2", "Fausse alerte › Mal intentionnée"),
    ],
)
def test_a_label_makes_sense_alone(code, label):
    assert load_belgium().tables["incidents"].choices[code] == label


@pytest.mark.parametrize(
    ("table", "words", "first"),
    [
        ("incidents", "guepes", "3.14.3"),
        ("incidents", "feu de voiture", "1.10.2"),
        ("incidents", "assenceur", "3.2.2"),
        ("incidents", "CHEMIN", "1.9.1"),
        ("incidents", "cheminée amu", "7.9.1"),
        ("incidents", "1.10", "1.10.1"),
        ("incidents", "11.1", "11.1"),
        ("buildings", "ehpad", "5.3"),
        ("buildings", "hopital", "5.1"),
        ("actions", "desincar", "6"),
        ("vehicles", "échelle", "4"),
        ("teams", "plongeur", "1"),
    ],
)
def test_search(table, words, first):
    assert load_belgium().tables[table].search(words)[0] == first


@pytest.mark.parametrize("words", ["xylophone", "9.13", "???"])
def test_search_may_find_nothing(words):
    assert load_belgium().tables["incidents"].search(words) == []


@pytest.mark.parametrize(
    ("nature", "holding", "incident"),
    [
        ("C04.02.01", set(), "1.4.1"),
        ("C04.02.01", {"above_second_floor", "ambulance"}, "7.4.3"),
        ("C01.01.01", {"ambulance"}, "11.13"),
        ("C01.01.01", {"ambulance", "trapped"}, "9.5.2"),
        ("C01.01.01", {"police_only"}, "6.3.1"),
        ("C01.03.02", {"dangerous_goods", "ambulance"}, "10.4.2"),
        ("C03.10.00", {"ambulance"}, "3.14.3"),  # group 9 stops at 9.12
        ("C02.05.01", {"street", "ambulance"}, "11.20"),
        ("C02.05.01", {"street", "cardiac_arrest", "ambulance"}, "11.4"),
        ("C02.07.04", {"carbon_monoxide", "ambulance"}, "9.8.1"),
        ("C03.02.05", {"police_only"}, "6.3.1"),
        ("C11.03.01", set(), None),
        (None, {"ambulance"}, None),
    ],
)
def test_reported_incident(nature, holding, incident):
    assert load_belgium().incident_for(nature, holding) == incident


def test_every_nature_has_an_incident_or_is_marked_as_having_none():
    belgium = load_belgium()
    allowed = {"none", *belgium.tables["incidents"].choices}
    assert {belgium.mapping.cases(nature)["otherwise"] for nature in load_doctrine().natures} <= allowed


@pytest.mark.parametrize(
    ("file", "written", "mistake", "message"),
    [
        ("natures.yml", 'C04.06.00: "1.3.2"', 'C04.06.00: "1.3"', "natures.yml : incidents.C04.06.00 : « 1.3 »"),
        ("natures.yml", "C04.06.00:", "C04.66.00:", "natures.yml : incidents.C04.66.00 : nature inconnue"),
        ("natures.yml", '  C05.00.00: "2.4.1"\n', "", "natures.yml : incidents.C05.00.01 : il faut un code"),
        ("tables.yml", '    "5": Soins\n', "", "tables.yml : buildings : 5.1 : 5 n’a pas de libellé"),
    ],
)
def test_a_fault_names_its_file_and_entry(tmp_path, file, written, mistake, message):
    folder = shutil.copytree(DOMAIN / "belgium", tmp_path / "belgium")
    (folder / file).write_text((folder / file).read_text("utf-8").replace(written, mistake), "utf-8")
    with pytest.raises(DoctrineError, match=message):
        load_belgium(folder)
