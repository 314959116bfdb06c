"""Patterns, numbers, and a service's own words."""

import pytest

from assistant.dialogue import assess, load_assessor
from assistant.dialogue.events import Utterance
from assistant.doctrine import DoctrineError, load_doctrine
from assistant.understanding.lexicon import Lexicon
from assistant.understanding.normaliser import Normaliser
from assistant.understanding.patterns import Expander, PatternError
from assistant.understanding.vocabulary import OwnWords, Vocabulary


def stated(text):
    return {statement.fact: statement.value for statement in load_assessor().reader.read(text).statements}


def test_the_vocabulary_names_only_what_the_doctrine_has():
    load_assessor().reader.vocabulary.check(load_doctrine())


@pytest.mark.parametrize("name", ["smok", "building:igloo", "floor"])
def test_own_words_for_an_unknown_fact_or_value_are_refused(name):
    vocabulary = Vocabulary(Normaliser(Lexicon()), OwnWords(facts={name: ["truc"]}))

    with pytest.raises(DoctrineError, match=rf"words\.yml : {name}"):
        vocabulary.check(load_doctrine())


def test_own_words_count_as_soon_as_they_are_saved(home):
    def facts(text):
        return {name: fact.value for name, fact in assess([Utterance(text=text)]).facts.items()}

    assert "building" not in facts("feu aux Zourglubes")
    home.mkdir()
    (home / "words.yml").write_text(
        "abbreviations: {fch: feu de cheminée}\nfacts:\n  building:care: [aux zourglubes]\n  stroke: [alerte bleue]",
        encoding="utf-8-sig",
    )

    assert facts("feu aux Zourglubes")["building"] == "care"
    assert facts("alerte bleue")["stroke"] is True
    assert facts("pas d'alerte bleue").get("stroke") is not True
    assert assess([Utterance(text="FCH")]).departure.code == "3310"


def test_broken_own_words_do_not_stop_the_assistant(home, caplog):
    home.mkdir()
    (home / "words.yml").write_text("facts: {stroke: ['(alerte']}")

    assert assess([Utterance(text="feu de cheminée")]).departure.code == "3310"
    assert "words.yml" in caplog.text


def test_a_pattern_stands_for_its_phrases():
    expand = Expander(Normaliser(Lexicon()), {})

    assert set(expand("[très] (mal|peu) blessé")) == {
        ("mal", "blesse"),
        ("peu", "blesse"),
        ("tres", "mal", "blesse"),
        ("tres", "peu", "blesse"),
    }
    with pytest.raises(PatternError):
        expand("(mal|peu")


@pytest.mark.parametrize(
    ("text", "fact", "value"),
    [
        ("pas de flammes", "fire", False),
        ("sans notion de fumée", "smoke", False),
        ("de plus en plus de fumée", "smoke", True),
        ("arrêté au feu rouge", "fire", None),
        ("conducteur non incarcéré", "trapped", False),
        ("non, inconscient", "conscious", False),
        ("il ne répond pas, saigne beaucoup", "severe_bleeding", True),
        ("je sais pas s'il respire", "breathing", None),
        ("j'ai peur qu'il fasse un infarctus", "chest_pain", None),
        ("ATCD AVC", "stroke", None),
        ("infarctus en 2015", "chest_pain", None),
        ("quatre-vingt-douze ans", "age", 92),
        ("septante-cinq ans", "age", 75),
        ("bébé de 18 mois", "age", 1),
        ("il est en train de vomir", "place", None),
        ("F 85a", "age", 85),
        ("diabétique depuis 20 ans", "age", None),
        ("au troisième étage", "floor", 3),
        ("feu au rez-de-chaussée", "floor", 0),
        ("brûlure au 2e degré", "floor", None),
        ("2 BG et 9 BL", "victims", 11),
        ("12 blessés dont 3 blessés graves", "victims", 12),
        ("une dizaine de blessés", "victims", 10),
    ],
)
def test_what_words_say(text, fact, value):
    assert stated(text).get(fact) == value
