"""The labelled calls, and the variations that training makes of them."""

import random

import pytest

from assistant import paths
from assistant.doctrine import load_doctrine
from assistant.errors import CtaError
from assistant.text import fold
from assistant.understanding.training import variations
from assistant.understanding.training.corpus import read_corpus
from assistant.understanding.training.labelled import read_labelled_calls
from assistant.understanding.training.recipe import call_files, load_recipe

CALL = (
    "O: il dort ?\nC~ euh\nC: non, il est tout bleu et il [ne respire plus](breathing:no,@2), venez vite\n= C02.05.01\n"
)


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "calls.txt").write_text(text, encoding=encoding, newline="")
    return read_labelled_calls([tmp_path / "calls.txt"], load_doctrine())


def test_a_call_is_read_with_its_stretches(tmp_path):
    [call] = read(tmp_path, CALL)
    operator, stall, answer = call.turns

    assert (operator.by_operator, stall.stalls, stall.nature, answer.nature) == (True, True, "no_incident", "C02.05.01")
    assert {(output, answer.text[start:end]) for output, start, end in answer.labels} == {
        ("breathing:no", "ne respire plus"),
        ("other_victim", "ne respire plus"),
    }


def test_a_file_saved_on_windows_reads_the_same(tmp_path):
    assert read(tmp_path, CALL.replace("\n", " \r\n"), "utf-8-sig") == read(tmp_path, CALL)


@pytest.mark.parametrize("line", ["C: [bof](breathin)", "= C99.00.00", "X: allô", "C:"])
def test_a_faulty_line_is_named(tmp_path, line):
    with pytest.raises(CtaError, match=r"calls\.txt, line 2"):
        read(tmp_path, f"C: allô\n{line}\n")


def test_a_varied_call_keeps_its_labels_on_their_words(tmp_path):
    [call] = read(tmp_path, CALL)
    told = [variations.varied(call, random.Random(seed)) for seed in range(300)]

    assert len(set(told)) > 30
    for varied in told:
        [(text, label)] = [(t.text, own) for t in varied.turns for own in t.labels if own.output == "breathing:no"]
        stretch = fold(text[label.start : label.end])
        assert stretch.split()[0] in ("ne", stretch)
        assert 3 <= len(stretch.split()[-1]) <= 5


def test_the_development_calls_are_many_and_none_is_learnt():
    doctrine = load_doctrine()
    development = read_labelled_calls((paths.NLU / "development").glob("*.txt"), doctrine)
    whole = [call for call in development if len(call.turns) > 4]
    learnt = {
        fold(" ".join(turn.text for turn in call.turns))
        for own in read_corpus(call_files(), doctrine).values()
        for call in own
    }

    assert len(whole) >= 300
    assert sum("cpr" in call.outcome for call in whole) >= 60
    assert learnt.isdisjoint(fold(" ".join(turn.text for turn in call.turns)) for call in development)


def test_the_encoder_learns_every_file_of_calls():
    learnt = {file for stage in load_recipe().stages for pattern in stage.passes for file in paths.NLU.glob(pattern)}

    assert learnt >= set(call_files())
