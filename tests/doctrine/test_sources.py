"""The doctrine against the documents that it comes from, so that no code is missing or miscopied."""

import csv
import re
from collections import Counter

import pytest
from rapidfuzz import fuzz

from assistant.doctrine import load_doctrine
from assistant.text import fold

DOCTRINE = load_doctrine()
ALIASES = {alias: code for code, engine in DOCTRINE.engines.items() for alias in engine.aliases}
CODE = re.compile(r"[1-9]\d\d\d|A ?\d\d\d|777")
# Third-level menus, whose children are the departures.
MENUS = {"1130", "2120", "2560"}
# They share a row with another code, which has the row's engines.
SHARED_ROWS = {"1140", "2540", "A300"}


def engines_in(cell):
    """None for a cell that is not a list of engines."""
    counts = Counter()
    for part in re.split(r"[/,]", cell):
        match = re.fullmatch(r"(?:ou équiv |(\d) )?([A-Z0-9-]+)", part.strip())
        if not match or (code := ALIASES.get(match[2], match[2])) not in DOCTRINE.engines | DOCTRINE.groups:
            return None
        counts[code] += int(match[1] or 1)
    return counts


@pytest.fixture(scope="module")
def printed(shared):
    """The label and engines of each departure code."""
    table = {}
    for line in shared("sources/departs-types.txt").read_text().splitlines():
        cells = [cell.strip() for cell in line.split("\t") if cell.strip() not in ("", "x", "X")]
        places = [place for place, cell in enumerate(cells) if CODE.fullmatch(cell)]
        for place in places:
            code = cells[place].replace(" ", "")
            engines = next(filter(None, map(engines_in, cells[place + 2 :])), Counter())
            if code in SHARED_ROWS or not (code.endswith("00") or code in MENUS):
                table[code] = cells[place + 1], engines
    return table


def test_natures_are_those_of_the_national_list(shared):
    with shared("cisu/HubSante.fait.csv").open(encoding="utf-8") as file:
        national = {row["code"]: row["label_n3"] or row["label_n2"] or row["label_n1"] for row in csv.DictReader(file)}
    assert len(national) == 299
    assert {code: fold(nature.label) for code, nature in DOCTRINE.natures.items()} == {
        code: fold(label) for code, label in national.items()
    }


@pytest.mark.parametrize("name", ["natures-ocr.txt", "natures-table-v1.3.1.txt"])
def test_no_code_of_the_older_lists_is_missing(shared, name):
    codes = set(re.findall(r"C\d\d\.\d\d\.\d\d", shared(f"sources/{name}").read_text()))
    assert len(codes) > 250
    # The table uses C02.14 twice, and so has children of it that the repaired list files under C02.15.
    assert codes - DOCTRINE.natures.keys() <= {"C02.14.05", "C02.14.06"}


def test_departure_codes_are_those_of_the_table(printed):
    assert DOCTRINE.departures.keys() - {"GRE"} == printed.keys()


def test_engines_are_as_printed_or_marked_with_what_was_printed(printed):
    for code, (_, engines) in printed.items():
        departure = DOCTRINE.departures[code]
        ours = Counter({name: need.count for need in departure.engines for name in (need.code, *need.alternatives)})
        if ours != engines:
            assert departure.to_confirm, code
            assert code == "A300" or (engines_in(departure.printed) or Counter()) == engines, code


def test_each_label_is_nearer_to_its_printed_one_than_to_most_others(printed):
    """Ours are reworded, so this catches a label on the wrong code, not a spelling."""

    def likeness(ours, theirs):
        return fuzz.token_set_ratio(fold(ours.replace("voie publique", "VP")), fold(theirs.replace(".", "")))

    for code, (label, _) in printed.items():
        ours = DOCTRINE.departures[code].label
        nearer = [other for other, _ in printed.values() if likeness(ours, other) > likeness(ours, label)]
        assert len(nearer) <= 5, (code, ours, label)


def test_the_gre_is_that_of_the_attack_sheet():
    assert DOCTRINE.departures["GRE"].engines == DOCTRINE.groups["GRE"].engines
