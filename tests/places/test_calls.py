import json
from pathlib import Path

import pytest

from assistant.dialogue import assess
from assistant.dialogue.conversation import converse
from assistant.dialogue.events import Answer, Correction, Undo, Utterance
from assistant.doctrine.yaml_file import read_yaml
from assistant.text import fold

HERE = Path(__file__).parent
WITHOUT_A_BASE = [json.loads(line) for line in (HERE / "where.jsonl").read_text(encoding="utf-8").splitlines()]
ARREST = Utterance(text="mon mari ne respire plus")


def said(*lines):
    return [
        Utterance(
            text=line.removeprefix("O: "), speaker="operator" if line.startswith("O: ") else "caller", recorded=True
        )
        for line in lines
    ]


def values(shown):
    return {name: fact.value for name, fact in shown.facts.items()}


def typed(assessor, *messages):
    """The assessment and the replies after these messages of a chat."""
    events = []
    for message in messages:
        turn = converse(assessor, events, message)
        events += turn.events
    return turn.assessment, "\n".join(reply.text for reply in turn.replies)


@pytest.mark.parametrize("call", read_yaml(HERE / "calls.yml"), ids=lambda call: " | ".join(call["says"])[:90])
def test_call(assessor, call):
    shown = assessor.assess(said(*call["says"]))
    location = shown.location
    assert location.status == call.get("status", "found"), location
    assert location.label == call.get("place", location.label)
    if "candidates" in call:
        assert sorted(candidate.label for candidate in location.candidates) == sorted(call["candidates"])
    wanted = call.get("facts", {}) | ({"address": call["address"]} if "address" in call else {})
    assert {name: values(shown).get(name) for name in wanted} == wanted


@pytest.mark.parametrize("case", WITHOUT_A_BASE, ids=lambda case: case["text"])
def test_addresses_floors_and_numbers_need_no_base(case):
    facts = values(assess([Utterance(text=case["text"])]))
    [(name, wanted)] = case["expect"]["facts"].items()
    if name == "phone":
        assert fold(facts[name]).replace(" ", "")[-9:] == wanted[-9:]
    else:
        assert facts.get(name) == wanted


@pytest.mark.parametrize(
    ("text", "citycode"),
    [
        ("feu de cave 3 rue Haute à Vichy", "03310"),
        ("malaise 8 rue basse à moulins", "03190"),
        ("chute 2 rue Haute à Saint-Denis", None),
    ],
)
def test_a_commune_is_recognised_with_no_base(text, citycode):
    location = assess([Utterance(text=text)]).location
    assert (location.status, location.citycode, location.lat) == ("unknown", citycode, None)


@pytest.mark.parametrize(
    "address",
    [
        "3 rue du Puits",
        "80 impasse des Pendus",
        "12 chemin de la Noyade à Feux",
        "2 rue de la Poudrière",
        "7 rue de l'incendie",
        "lieu-dit La Falaise",
    ],
)
@pytest.mark.parametrize("incident", ["ma mère a fait une chute", "feu de poubelle"])
def test_the_words_of_a_place_say_nothing_of_the_incident(incident, address):
    plain, odd = (assess([Utterance(text=f"{incident}, {place}")]) for place in ("5 rue Victor Hugo", address))
    assert (odd.departure and odd.departure.code, odd.vital, odd.attack) == (
        plain.departure and plain.departure.code,
        False,
        "none",
    )
    assert {"age", "height", "floor"}.isdisjoint(odd.facts)


@pytest.mark.parametrize(
    "text",
    [
        "12 rue victor hugo il respire plus",
        "12 rue des lilas inconscient ne respire pas",
        "au 3 rue Pasteur Il Ne Respire Plus",
    ],
)
def test_an_address_never_hides_what_follows_it(text):
    assert assess([Utterance(text=text)]).facts["cardiac_arrest"].value is True


@pytest.mark.parametrize(
    "words", ["venez vite s'il vous plaît", "Dépêchez-vous", "chez moi", "dans la cuisine", "oui", "il a 80 ans"]
)
def test_words_that_name_no_place_are_never_the_address(assessor, words):
    for event in (assessor.interpret([ARREST], words), Answer(question="address", value=words), Utterance(text=words)):
        assessor.check([ARREST], event)
        shown = assessor.assess([ARREST, event])
        assert ("address" in shown.facts, shown.location.status, shown.question.id) == (False, "none", "address")


def test_a_place_that_is_only_described_stands_unchecked(assessor):
    shown, replies = typed(assessor, ARREST.text, "derrière le stade, sur le parking")
    assert "Lieu : derrière le stade, sur le parking (non vérifiée)" in replies
    assert shown.question.id == "commune"
    shown, _ = typed(assessor, ARREST.text, "derrière le stade, sur le parking", "Vichy")
    assert (shown.facts["address"].value, shown.location.citycode) == (
        "derrière le stade, sur le parking, Vichy",
        "03310",
    )


@pytest.mark.parametrize("answer", ["Aubusson", "1", "à aubusson"])
def test_the_question_that_settles_it(assessor, answer):
    shown, _ = typed(assessor, ARREST.text, "12 rue Jean Jaurès")
    assert (shown.question.text, shown.location.lat) == ("À Aubusson ou à Guéret ?", None)
    assert "(à préciser)" in shown.summary
    shown, _ = typed(assessor, ARREST.text, "12 rue Jean Jaurès", answer)
    assert (shown.location.label, shown.location.precision) == ("12 Rue Jean Jaurès, Aubusson", "point")
    assert (shown.location.lat, shown.location.lon) == pytest.approx((45.957, 2.168), abs=0.01)


def test_a_commune_alone_is_followed_by_its_street(assessor):
    assert typed(assessor, ARREST.text, "Guéret")[0].question.id == "street"
    assert (
        typed(assessor, ARREST.text, "Guéret", "12 rue Jean Jaurès")[0].location.label == "12 Rue Jean Jaurès, Guéret"
    )


def test_a_correction_of_the_number_is_no_answer_to_the_question_on_screen(assessor):
    before, _ = typed(assessor, "mon père a fait un malaise, 12 rue Jean Jaurès à Guéret")
    assert before.question.id == "conscious"
    shown, _ = typed(assessor, "mon père a fait un malaise, 12 rue Jean Jaurès à Guéret", "non pardon, c'est le 41")
    assert (shown.location.number, shown.question.id, shown.vital) == ("41", "conscious", False)


def test_an_unknown_number_stays_in_its_street_and_says_so(assessor):
    shown = assessor.assess(said("malaise 940 rue Jean Jaurès à Guéret"))
    assert (shown.location.citycode, shown.location.precision) == ("23096", "street")
    assert "(numéro non vérifié)" in shown.summary


def test_the_call_takers_own_address_stands_and_can_be_undone(assessor):
    events = [*said("malaise 12 rue Jean Jaurès à Guéret"), Correction(fact="address", value="voir le plan joint")]
    shown = assessor.assess(events)
    assert (shown.facts["address"].value, shown.location.status, shown.location.citycode) == (
        "voir le plan joint",
        "unknown",
        None,
    )
    assert assessor.assess([*events, Undo()]).location.status == "found"
    assert assessor.assess([*events, Correction(fact="address", value=None)]).location.status == "none"


@pytest.mark.parametrize("text", ["malaise rue de Siam à Brest", "malaise rue de siam a brest"])
def test_the_word_before_a_town_is_no_part_of_its_name(text):
    assert assess([Utterance(text=text)]).location.city == "Brest"
