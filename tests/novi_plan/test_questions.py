import unicodedata
from pathlib import Path

import pytest
import yaml

from assistant.errors import CtaError
from assistant.novi_plan import ask, is_plan_question, load_plan

CASES = yaml.safe_load((Path(__file__).parent / "questions.yml").read_text(encoding="utf-8"))
ANSWERED = [(question, ids.split()) for ids, questions in CASES["answered"].items() for question in questions]


@pytest.mark.parametrize(("question", "entries"), ANSWERED)
def test_a_question_finds_its_entry(question, entries):
    answer = ask(question)
    assert answer.entries == entries
    assert answer.found
    assert answer.text.endswith(f"Source : {answer.source}")
    assert is_plan_question(question)


@pytest.mark.parametrize("question", CASES["unknown"])
def test_what_the_plan_does_not_hold_is_not_answered(question):
    answer = ask(question)
    assert not answer.found
    assert answer.text.startswith("Je ne sais pas")
    assert answer.source is None
    assert answer.text.splitlines()[2:] == [f"- {title}" for title in answer.nearest] != []
    assert is_plan_question(question)


@pytest.mark.parametrize("text", CASES["not_questions"])
def test_a_call_or_an_answer_is_not_a_question_on_the_plan(text):
    assert not is_plan_question(text)


def test_a_role_is_answered_with_its_whole_sheet():
    text = ask("que fait l'officier évacuation ?").text
    for part in ("chasuble bleue", "Un chef de groupe", "Supérieur : le DSM", "Prévoir une DZ", "veille amont"):
        assert part in text


def test_a_detail_is_answered_alone():
    text = ask("couleur de la chasuble de l'officier ramassage").text
    assert "chasuble rouge" in text
    assert "Missions" not in text


def test_a_colour_gives_all_who_wear_it():
    lines = ask("qui porte la chasuble rouge ?").text.splitlines()
    assert [line for line in lines if line.startswith("- ")] == ["- Officier ramassage", "- Médecin ramassage"]


def test_every_abbreviation_is_spelt_out():
    for abbreviation, meaning in load_plan().abbreviations.items():
        assert meaning.lower() in ask(f"{abbreviation} c'est quoi ?").text.lower(), abbreviation


def test_every_title_can_be_asked_as_it_is():
    for entry in load_plan().entries.values():
        answer = ask(entry.title)
        assert answer.found if entry.kind == "term" else entry.id in answer.entries, entry.title
        assert is_plan_question(entry.title)


def test_the_nearest_entries_are_near():
    assert "Directeur des secours médicaux (DSM)" in ask("que fait le DSN ?").nearest
    assert {"Officier ramassage", "Médecin ramassage"} <= set(ask("que fait l'infirmier ramassage ?").nearest)


def test_our_own_reading_is_marked():
    assert "À confirmer" in ask("c'est quoi la zone contrôlée ?").text
    assert "À confirmer" not in ask("que fait le DSM ?").text


def test_decomposed_accents_change_nothing():
    assert ask(unicodedata.normalize("NFD", "le PMA, on le met où ?")).entries == ["pma_siting"]


@pytest.mark.parametrize("question", [" ", "DSM " * 200])
def test_an_empty_or_endless_question_is_refused(question):
    with pytest.raises(CtaError, match="La question"):
        ask(question)
