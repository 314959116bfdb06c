import gzip
import sqlite3
import threading
from contextlib import closing
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from openpyxl import Workbook
from typer.testing import CliRunner

from assistant.cli.places import app
from assistant.dialogue import assess
from assistant.dialogue.events import Utterance
from assistant.errors import CtaError
from assistant.places import communes
from assistant.places.base import base_file

BAN = """\
id;numero;rep;nom_voie;code_postal;code_insee;nom_commune;code_insee_ancienne_commune;nom_ancienne_commune;lon;lat
a;12;bis;Rue des Écoles;03200;03310;Vichy;;;3.42;46.12
b;14;;Rue des Écoles;03200;03310;Vichy;;;3.43;46.13
c;5001;;Impasse du Lac;03200;03310;Vichy;;;3.44;46.14
d;1;;Rue de l'Église;03190;03158;Haut-Bocage;03123;Givarlais;2.65;46.45
e;1;;Rue de l'Église;03190;03158;Haut-Bocage;03153;Louroux-Hodement;2.71;46.46
"""
LOCALITIES = "id;nom_lieu_dit;code_postal;code_insee;nom_commune\nx;LES GRAVIERS;03200;03310;Vichy\n"
BANO = "190050001T-10BIS,10BIS,Place Allègre,19240,Allassac,C+O,45.257781,1.475811\n"
BAL = """\
cle_interop;commune_insee;commune_nom;voie_nom;numero;suffixe;long;lat
03310_0001_00003;03310;Vichy;Allée Neuve;3;;3.4;46.1
"""
SITES = "Nom;Surnoms;Adresse;Commune\nÉcole Jules Ferry;la grande école;14 rue des Écoles;Vichy\n"
MARKERS = "route;pr;depPr;x;y\nA0071;300;3;680811,56;6584547,93\nA0071;301;3;681636,38;6583988,17\n03A901;1;3;1;1\n"


@pytest.fixture
def cta(home, tmp_path):
    """Runs `cta places`. A keyword is a file to write first and to name last."""

    def run(*arguments, **files):
        for name, content in files.items():
            (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return CliRunner().invoke(app, [*arguments, *(str(tmp_path / name) for name in files)], catch_exceptions=False)

    return run


def where(text):
    return assess([Utterance(text=text)]).location


def test_every_kind_of_file_and_a_loaded_assessor_follows(cta):
    assert where("malaise 12 bis rue des Écoles à Vichy").status == "unknown"
    cta("import", ban=gzip.compress(BAN.encode()), localities=LOCALITIES, bano=BANO, sites=SITES, markers=MARKERS)
    house = where("malaise 12 b rue des Écoles à Vichy")
    assert (house.number, house.postcode, house.lat, house.lon) == ("12 bis", "03200", 46.12, 3.42)
    assert where("10 bis place Allègre, Allassac").lat == 45.257781
    assert where("feu au lieu-dit les Graviers à Vichy").street == "LES GRAVIERS"
    school = where("malaise à la grande école à Vichy")
    assert (school.name, school.lat, school.precision) == ("École Jules Ferry", 46.13, "point")
    marker = where("accident A71 PK 300,5")
    assert (marker.lat, marker.lon) == pytest.approx((46.3587, 2.7558), abs=0.002)
    assert where("5001 impasse du Lac à Vichy").precision == "street"


def test_a_former_commune_tells_two_streets_apart(cta):
    cta("import", ban=BAN)
    assert where("1 rue de l'Église à Haut-Bocage").status == "ambiguous"
    found = where("1 rue de l'Église à Givarlais")
    assert (found.citycode, found.label, found.lat) == ("03158", "1 Rue de l'Église, Givarlais, Haut-Bocage", 46.45)


def test_a_file_replaces_its_own_department_and_a_bal_its_commune(cta):
    cta("import", ban=BAN, bano=BANO)
    cta("import", newer=BAN.replace("Rue des Écoles", "Rue des Collèges"))
    assert [where(f"14 rue des {name} à Vichy").status for name in ("Écoles", "Collèges")] == ["unknown", "found"]
    cta("import", bal=BAL)
    assert [where(f"3 {name} à Vichy").status for name in ("allée Neuve", "rue des Collèges")] == ["found", "unknown"]
    assert [line.split()[0] for line in cta("list").stdout.splitlines()] == ["03", "03310", "19"]
    cta("remove", "03310", "19")
    assert [where(text).status for text in ("14 rue des Collèges à Vichy", "place Allègre à Allassac")] == [
        "found",
        "unknown",
    ]
    with pytest.raises(CtaError, match="holds no 23"):
        cta("remove", "03", "23")
    cta("remove", "3")
    assert not base_file().exists()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("prénom;âge\nLéa;4\n", "nom_voie, numero, code_insee"),
        (gzip.compress(BAN.encode() * 50)[:-20], "cut short"),
        (BAN.splitlines()[0], "0 row"),
        (BAN.replace(";03310;", ";Vichy;").replace(";03158;", ";x;"), "not the INSEE code"),
        (b"%PDF-1.4", "ni un texte"),
    ],
)
def test_a_refused_file_changes_nothing(cta, content, cause):
    cta("import", ban=BAN)
    before = base_file().read_bytes()
    with pytest.raises(CtaError, match=cause):
        cta("import", bano=BANO, bad=content)
    assert base_file().read_bytes() == before
    assert not list(base_file().parent.glob("*.draft"))


def test_bad_rows_are_counted_and_named(cta):
    result = cta("import", ban=BAN + "f;2;;;03200;03310;Vichy;;;3.4;46.1\ng;2;;Rue A;03200;03310;Vichy;;;46.1;3.4\n")
    assert "5 addresses, 2 bad row(s) left out" in result.stdout
    assert "line 7: the name of the street is missing" in result.stderr
    assert "line 8: 3.4, 46.1 is not a latitude and a longitude" in result.stderr


def test_a_file_as_excel_saves_it(cta):
    resaved = "Adresses de l'Allier\r\n\r\n" + BAN.replace(";0", ";").replace(".", ",").replace("\n", "\r\n")
    cta("import", ban=resaved.encode("cp1252"))
    found = where("14 rue des Écoles à Vichy")
    assert (found.citycode, found.postcode, found.street, found.lat) == ("03310", "03200", "Rue des Écoles", 46.13)


def test_whole_numbers_as_pandas_writes_them(cta):
    cta("import", ban=BAN.replace(";14;", ";14.0;").replace(";03200;03310;", ";3200.0;3310.0;"))
    found = where("14 rue des Écoles à Vichy")
    assert (found.citycode, found.postcode, found.precision) == ("03310", "03200", "point")


def test_a_workbook_names_the_sheet_that_it_leaves_out(cta, tmp_path):
    book = Workbook()
    book.active.append(["Mise à jour en mars"])
    sheet = book.create_sheet("Lieux")
    for row in (["Nom", "Code INSEE", "Latitude", "Longitude"], ["Stade Darragon", 3310, 46.11, 3.43]):
        sheet.append(row)
    book.save(tmp_path / "lieux.xlsx")
    assert "sheet 'Sheet': left out" in cta("import", str(tmp_path / "lieux.xlsx")).stdout
    assert "Stade Darragon, Vichy  (03310, 46.11, 3.43)" in cta("search", "stade", "daragon").stdout
    assert cta("search", "rue des Kangourous").exit_code == 1


def test_install_fetches_both_files_of_a_department(cta, tmp_path):
    for name, content in (("adresses-03.csv.gz", BAN), ("lieux-dits-03-beta.csv.gz", LOCALITIES)):
        (tmp_path / name).write_bytes(gzip.compress(content.encode()))
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)) as server:
        threading.Thread(target=server.serve_forever).start()
        mirror = f"http://127.0.0.1:{server.server_port}"
        try:
            with pytest.raises(CtaError, match=r"cannot download .*adresses-23"):
                cta("install", "3", "23", "--from", mirror)
            assert not base_file().exists()
            assert "1 lieux-dits" in cta("install", "3", "--from", mirror).stdout
        finally:
            server.shutdown()
    with pytest.raises(CtaError, match="not a département"):
        cta("install", "../03")


def test_a_base_indexed_by_other_rules_is_indexed_again(cta):
    cta("import", ban=BAN)
    with closing(sqlite3.connect(base_file())) as connection:
        connection.executescript("UPDATE meta SET index_version = 'old'; UPDATE forms SET sounds = 'x', key = 'x'")
    assert where("14 rue des Écoles à Vichy").status == "found"


def test_calls_go_on_with_a_damaged_base(cta, caplog):
    cta("import", ban=BAN)
    base_file().write_bytes(b"x" * 5000)
    assert where("14 rue des Écoles à Vichy").status == "unknown"
    assert "is damaged" in caplog.text


def test_the_shipped_communes_have_the_keys_of_todays_rules():
    lines = gzip.decompress(communes.FILE.read_bytes()).decode().splitlines()[1::7]
    assert [line for line in lines if communes.name_key(line.split(";")[2]) != line.split(";")[0]] == []


def houses(count, citycode="03310"):
    return "".join(f"h;{number};;Rue Longue;;{citycode};;;;3.4;46.1\n" for number in range(1, count + 1))


def test_a_slip_in_a_code_or_an_extract_replaces_no_department(cta):
    header = BAN.splitlines()[0] + "\n"
    cta("import", ban=BAN + houses(40))
    assert "département 03: too few rows" in cta("import", creuse=header + houses(30, "23096") + houses(1)).stderr
    with pytest.raises(CtaError, match=r"5 row\(s\) would replace the 45 .* cta places remove 03"):
        cta("import", extract=BAN)
    assert where("40 rue Longue à Vichy").precision == "point"


def test_each_list_of_named_places_replaces_only_itself(cta):
    cta("import", ban=BAN, schools=SITES)
    cta("import", homes="Nom;Commune\nEHPAD Bellerive;03200 VICHY CEDEX\n")
    cta("import", homes="Nom;Commune\nEHPAD du Vernet;Vichy\n")
    names = ("école Jules Ferry", "EHPAD Bellerive", "EHPAD du Vernet")
    assert [where(f"malaise à l'{name} à Vichy").status for name in names] == ["found", "unknown", "found"]
    cta("remove", "homes")
    assert [where(f"malaise à l'{name} à Vichy").status for name in names] == ["found", "unknown", "unknown"]


def test_two_named_places_of_one_name_are_a_question_and_a_row_number_is_no_house_number(cta):
    sites = "N°;Nom;Commune;Adresse\n1;Pharmacie Centrale;Vichy;12-14 rue Haute\n2;Pharmacie Centrale;Vichy;rue Basse\n"
    cta("import", ban=BAN, sites=sites)
    assert sorted(each.label for each in where("malaise à la pharmacie Centrale à Vichy").candidates) == [
        "Pharmacie Centrale, 12 rue Haute, Vichy",
        "Pharmacie Centrale, rue Basse, Vichy",
    ]
