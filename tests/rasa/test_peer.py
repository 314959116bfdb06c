"""How the benchmark scores the peer. DIET itself is kept out of CI."""

from collections import Counter

from bench.rasa_peer import Accuracy, natures, score


def test_an_aside_in_first_place_means_no_incident():
    assert natures(Counter({"C04.02.01": 0.2, "aside": 0.7})) == []
    assert natures(Counter()) == []


def test_an_aside_further_down_takes_no_place_among_the_three():
    assert natures(Counter({"C04.02.01": 0.5, "no_incident": 0.3, "C04.02.02": 0.2})) == ["C04.02.01", "C04.02.02"]


def test_any_labelled_nature_is_right():
    cases = [{"natures": wanted} for wanted in (["a", "b"], ["c"], ["d"], [], [], ["a"])]
    guesses = [["b"], ["a", "b", "c"], ["a", "b", "c", "d"], [], ["a"], []]
    assert score(cases, guesses) == Accuracy(cases=6, first=2, within_three=3)
