import pytest

from assistant.doctrine import DoctrineError, load_doctrine
from assistant.doctrine.search import _vocabulary
from assistant.doctrine_admin.code_cards import card_of


@pytest.mark.parametrize(
    ("words", "codes"),
    [
        ("feu apart", {"3340", "C04.02.01"}),
        ("AVP", {"C01.01.00", "1110"}),
        ("ACR", {"2110", "C02.05.01"}),
        ("incendie voiture", {"3110", "C04.01.01"}),
        ("FEU DE CHEMINEE", {"3310"}),
        ("feu de chem", {"3310"}),
        ("cambriolge", {"C03.03.00"}),
        ("guêpes", {"C03.10.00", "5110"}),
        ("malaise vp", {"2420"}),
        ("tentative de suicide gaz", {"2122"}),
        ("vsab", {"VSAV"}),
        ("c04.02", {"C04.02.00", "C04.02.01"}),
    ],
)
def test_search_finds_among_the_first_five(words, codes):
    assert codes <= {hit.code for hit in load_doctrine().search(words, 5)}


@pytest.mark.parametrize("words", ["", " ?! ", "bonjour", "zzzz " * 1000])
def test_search_may_find_nothing(words):
    assert load_doctrine().search(words) == []


def test_every_code_finds_itself_and_has_a_card():
    doctrine = load_doctrine()
    for code in (*doctrine.natures, *doctrine.departures, *doctrine.engines, *doctrine.groups):
        assert doctrine.search(code, 1)[0].code == code
        assert card_of(doctrine, code.lower()).code == code


def test_everyday_names_are_for_codes_that_exist():
    doctrine = load_doctrine()
    assert _vocabulary()["codes"].keys() <= doctrine.natures.keys() | doctrine.departures.keys()


def test_a_nature_s_card_shows_its_path_and_where_it_leads():
    card = card_of(load_doctrine(), "C04.01.01")
    assert card.label.startswith("Incendie › ")
    assert {"3110", "A210"} <= {line.code for line in card.sections["Départ : la première règle vérifiée"]}


def test_an_unknown_code_suggests_others():
    with pytest.raises(DoctrineError, match=r"« cheminée » n’existe pas.*3310"):
        card_of(load_doctrine(), "cheminée")
