import pytest

from assistant import paths
from assistant.dialogue import load_assessor
from assistant.doctrine import DoctrineError, load_doctrine
from assistant.doctrine.yaml_file import read_yaml
from assistant.understanding.patterns import PatternError


def stated(text):
    return {cue.fact: cue.value for cue in load_assessor().reader.read(text).cues if cue.mood == "stated"}


def test_the_vocabulary_and_the_hints_name_only_what_the_doctrine_has():
    doctrine = load_doctrine()
    load_assessor().reader.vocabulary.check(doctrine)

    for hint in read_yaml(paths.NLU / "heads.yml")["hints"]:
        assert set(hint["natures"]) <= set(doctrine.natures)
        for value, departures in hint["values"].items():
            assert value == "unknown" or doctrine.facts[hint["fact"]].accepts(value)
            assert set(map(str, departures)) <= {*doctrine.departures, "NONE"}


def test_a_fact_that_the_doctrine_lacks_is_named():
    doctrine = load_doctrine()
    poorer = doctrine.model_copy(update={"facts": {k: v for k, v in doctrine.facts.items() if k != "smoke"}})

    with pytest.raises(DoctrineError, match=r"incidents\.yml: smoke"):
        load_assessor().reader.vocabulary.check(poorer)


def test_a_pattern_stands_for_its_phrases():
    expand = load_assessor().reader.grammar.expand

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
        ("il est en train de vomir", "place", None),
        ("F 85a", "age", 85),
        ("diabétique depuis 20 ans", "age", None),
        ("au troisième étage", "floor", 3),
        ("brûlure au 2e degré", "floor", None),
        ("2 BG et 9 BL", "victims", 11),
        ("12 blessés dont 3 blessés graves", "victims", 12),
        ("feu à côté de l'école", "building", None),
    ],
)
def test_what_words_say(text, fact, value):
    assert stated(text).get(fact) == value
