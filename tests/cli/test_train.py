"""Trains for real, on a few hundred phrases and a few natures."""

from collections import defaultdict
from contextlib import closing

import pytest
import yaml
from typer.testing import CliRunner

from assistant import paths
from assistant.cli import train
from assistant.cli.train_report import print_comparison
from assistant.db.schema import open_database
from assistant.dialogue import load_assessor
from assistant.dialogue.events import Utterance
from assistant.doctrine import load_doctrine
from assistant.errors import CtaError
from assistant.review.store import Opinion, save_review
from assistant.review.training import comparison, model_store, phrases, retraining
from assistant.understanding import Reader
from assistant.understanding.training import corpus, recipe
from assistant.understanding.training import phrases as phrase_files
from tests.review.stories import ARREST, DONE, FIRE, taken

NATURES = ("C02.05.01", "C02.01.00", "C04.02.01", "C03.10.00", "aside", "no_incident")
LOCAL_WORD = [f"{who} des zourglubes {where}" for who in ("il y a", "j'ai", "on voit") for where in ("ici", "en haut")]


@pytest.fixture(scope="module")
def few_phrases(tmp_path_factory):
    lines = defaultdict(list)
    for phrase in phrase_files.read_phrases(phrase_files.shipped_files(), load_doctrine()):
        lines[phrase.nature].append(phrase)
    blocks = [
        {
            "intent": p.nature,
            "metadata": p.model_dump(mode="json", exclude={"text", "nature"}),
            "examples": f"- {p.text}",
        }
        for nature in NATURES
        for p in lines[nature][:: max(1, len(lines[nature]) // 60)]
    ]
    file = tmp_path_factory.mktemp("nlu") / "few.yml"
    file.write_text(yaml.safe_dump({"nlu": blocks}), encoding="utf-8")
    return file


@pytest.fixture
def database(home, few_phrases, monkeypatch):
    for module in (phrase_files, retraining):
        monkeypatch.setattr(module, "shipped_files", lambda: [few_phrases])
    monkeypatch.setattr(recipe, "call_files", lambda: [])
    monkeypatch.setattr(corpus, "label_phrases", lambda _: [])
    with closing(open_database()) as opened:
        yield opened


def run(*arguments):
    return CliRunner().invoke(train.app, list(map(str, arguments)), catch_exceptions=False).stdout


def correct(database, text):
    call = taken(database, text)
    save_review(database, load_doctrine(), call, "chef", Opinion("C03.10.00", None, False))
    phrases.set_phrase_state(database, call, "approved", f"{text} chez <nom>")
    return call


def nature_of(text):
    nature = load_assessor().assess([Utterance(text=text)]).nature
    return nature and nature.code


def test_corrections_are_learnt_compared_installed_and_rolled_back(database):
    with pytest.raises(CtaError, match="no correction"):
        run("--corrections")
    learnt = {correct(database, text) for text in LOCAL_WORD}
    taken(database, LOCAL_WORD[0], *DONE)  # the same words in another call prove nothing
    taken(database, f"{ARREST} depuis le goûter", *DONE)
    shipped = load_assessor().reader.version
    assert nature_of("on voit des zourglubes dehors") != "C03.10.00"

    report = run("--corrections")
    assert "It learnt 6 correction(s)" in report
    assert "reviewed by a supervisor" not in report
    assert "vital calls found 1 1 100% 1 100%" in " ".join(report.split())
    assert "1 call(s) are too few" in report
    assert model_store.learnt_calls(model_store.candidate()) == learnt
    assert load_assessor().reader.version == shipped

    run("--install")
    assert nature_of("on voit des zourglubes dehors") == "C03.10.00"
    assert nature_of("zourglubes") == "C03.10.00"
    assert "shipped" in run("--rollback")
    assert load_assessor().reader.version == shipped
    with pytest.raises(CtaError, match="nothing to roll back"):
        run("--rollback")


def test_a_corrected_word_wins_when_typed_alone(database):
    call = taken(database, "carambolage")
    save_review(database, load_doctrine(), call, "chef", Opinion("C04.02.01", "3310", False))
    phrases.set_phrase_state(database, call, "approved", "carambolage")

    run("--corrections", "--install")

    assessment = load_assessor().assess([Utterance(text="Carambolage !"), Utterance(text="venez vite")])
    assert (assessment.nature.code, assessment.departure.code) == ("C04.02.01", "3310")


def test_each_rollback_goes_one_model_back(home):
    for name in ("first", "second", "third"):
        model_store.candidate().mkdir(parents=True)
        (model_store.candidate() / "manifest.json").write_text(name)
        run("--install")
    for name in ("second", "first"):
        run("--rollback")
        assert (model_store.in_use() / "manifest.json").read_text() == name


def test_some_corrections_are_held_back_to_compare_on(database, monkeypatch):
    monkeypatch.setattr(retraining, "HELD_BACK_ONE_IN", 2)
    for number in range(30):
        correct(database, f"{FIRE} {number}")
    lesson = retraining.plan_training(database, [])
    [calls] = comparison.held_out_calls(database, [review.call_id for review in lesson.learnt], []).values()
    assert lesson.learnt
    assert {trial.call_id for trial in calls} == {review.call_id for review in lesson.held_back}


def test_a_vital_call_that_only_the_candidate_misses_is_named(capsys):
    class Deaf:
        def assess(self, _):
            return load_assessor().assess([])

    trial = comparison.Trial("abc", [Utterance(text=ARREST)], "C02.05.01", "2110", vital=True, attack=False)
    print_comparison({"reviewed": comparison.compare(load_assessor(), Deaf(), [trial])})
    assert "misses 1 vital call(s) that the current model finds:\n  /revue/abc" in capsys.readouterr().out


def test_rebuilding_elsewhere(database, tmp_path):
    report = run("--output", tmp_path / "model", "--keep-validation")
    reader = Reader.load(tmp_path / "model")
    assert reader.model is not None
    assert reader.version in report
    assert not list((tmp_path / "model").glob(".*"))


def test_an_installed_package_is_never_written_to(home, tmp_path, monkeypatch):
    monkeypatch.setattr(paths, "MODELS", tmp_path / "site-packages" / "assistant" / "models")
    with pytest.raises(CtaError, match="no correction is approved"):
        run()
    with pytest.raises(CtaError, match="installed package"):
        run("--keep-validation")
    with pytest.raises(CtaError, match="no candidate"):
        run("--install")
