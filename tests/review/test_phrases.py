import sys
from collections import Counter

import pytest

from assistant.dialogue import load_assessor
from assistant.doctrine import load_doctrine
from assistant.errors import CtaError
from assistant.review.store import Opinion, save_review
from assistant.review.training import phrases
from assistant.review.training.masking import mark_unknown_words, mask
from assistant.understanding.training.phrases import read_phrases
from tests.review.stories import ARREST, FIRE, taken


@pytest.mark.parametrize(
    ("text", "private", "kept"),
    [
        ("C'est Mme DUPONT au 12 bis rue Victor Hugo à Vichy, il a fait un AVC", "DUPONT 12 Victor Hugo Vichy", "AVC"),
        ("mon mari Jean-Pierre est tombé", "Jean Pierre", "est tombé"),
        ("je m'appelle pierre kowalski et ça brûle", "pierre kowalski", "ça brûle"),
        ("j'habite huit rue des vignes à moulins, ça sent le gaz", "huit vignes moulins", "sent le gaz"),
        ("rappelez au zéro six douze trente quatre, il saigne", "zéro six douze trente", "il saigne"),
        ("CHUTE DE M. ZYGOMAR 84 ANS AU 3 IMPASSE DES LILAS", "ZYGOMAR 84 LILAS", "CHUTE"),
        ("Zygomar convulse. Il est bleu, +33 6 12 34 56 78", "Zygomar 33 12 78", "Il est bleu"),
        ("code A123B, plaque AB-123-CD, écrire à j.d@example.org", "123 AB CD example", "plaque"),
        ("monsieur respire mal et ginette pleure, lieu-dit les grands champs", "ginette champs", "respire mal"),
    ],
)
def test_masking(text, private, kept):
    masked = mask(text, load_assessor().reader)
    assert [word for word in private.split() if word in masked] == [], masked
    assert kept in masked


@pytest.mark.parametrize("unit", ["2 UA ", "1 ", "12 rue de la "])
def test_twice_the_text_is_twice_the_work_to_mask(unit):
    reader = load_assessor().reader

    def runs_of_the_busiest_line(text):
        runs, tracer = Counter(), sys.gettrace()

        def count(frame, *_):
            runs[frame.f_code.co_name, frame.f_lineno] += 1
            return count

        sys.settrace(lambda frame, *_: count if frame.f_globals.get("__name__", "").startswith("assistant.") else None)
        try:
            mask(text, reader)
        finally:
            sys.settrace(tracer)
        return max(runs.values())

    mask(unit * 9, reader)  # loads the word lists
    assert runs_of_the_busiest_line(unit * 120) < 2.5 * runs_of_the_busiest_line(unit * 60)


def test_unknown_words_are_pointed_out():
    pieces = mark_unknown_words("<nom> et zygomar sont tombés", load_assessor().reader)
    assert [text for text, marked in pieces if marked] == ["zygomar"]


def test_only_approved_corrections_are_exported(database, store, tmp_path):
    agreed, corrected, waiting = (taken(database, text) for text in (ARREST, FIRE, FIRE))
    call = store.get(agreed)
    opinions = {
        agreed: (call.nature, call.departure, True),
        corrected: (None, None, False),
        waiting: (None, "2110", True),
    }
    for call_id, codes in opinions.items():
        save_review(database, load_doctrine(), call_id, "chef", Opinion(*codes))
    assert phrases.counts(database) == {"pending": 2}

    with pytest.raises(CtaError, match="vide"):
        phrases.set_phrase_state(database, corrected, "approved", " <nom> ")
    phrases.set_phrase_state(database, corrected, "approved", "- intent: x\n# c'est un exercice\u2028chez <nom>\0")
    (tmp_path / "own.yml").write_text(phrases.as_yaml(phrases.approved(database)), encoding="utf-8")
    [phrase] = read_phrases([tmp_path / "own.yml"], load_doctrine())
    assert (phrase.text, phrase.nature) == ("- intent: x # c'est un exercice chez <nom>", "no_incident")
    assert (phrase.departure, phrase.vital) == ("NONE", False)
