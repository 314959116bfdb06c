import json

import pytest
from typer.testing import CliRunner

from assistant.cli.evaluate import app
from assistant.errors import CtaError
from assistant.evaluation.figures import Rate

CASES = [
    {"text": "feu de cheminée", "natures": ["C04.02.01"], "departures": ["3310"], "vital": False, "style": "notes"},
    {"text": "feu de poubelle <b>", "natures": ["C02.10.00"], "departures": ["2610"], "vital": True, "style": "notes"},
    {"text": "mon père a fait un malaise", "natures": ["C02.05.01"], "departures": ["2119"], "vital": False},
    {"text": "bonjour", "natures": [], "departures": ["NONE"], "vital": False},
]


def evaluate(tmp_path, cases, *options):
    file = tmp_path / "cases.jsonl"
    file.write_text("\n".join(map(json.dumps, cases)))
    return CliRunner().invoke(app, [str(file), *options], catch_exceptions=False).stdout


def test_the_figures_count_right_and_wrong_and_questions_mend_a_departure(tmp_path):
    figures = json.loads(evaluate(tmp_path, CASES, "--json", "--questions"))

    assert (figures["nature"], figures["departure"], figures["vital caught"]) == (75, 50, 0)
    assert figures["departure after questions"] == 75


def test_the_report_lists_the_errors_as_text(tmp_path):
    printed = evaluate(tmp_path, CASES, "--html", str(tmp_path / "report.html"))

    assert "C02.10.00" in printed
    assert "poubelle &lt;b&gt;" in (tmp_path / "report.html").read_text()


def test_a_line_without_labels_is_named(tmp_path):
    with pytest.raises(CtaError, match=r"line 2.*natures"):
        evaluate(tmp_path, [CASES[0], {"text": "feu"}])


def test_compressions_and_the_turn_of_a_sign_are_measured(tmp_path):
    turns = [{"speaker": "caller", "text": text} for text in ("mon père a de la fièvre", "il ne respire plus")]
    arrest = {"turns": turns, "natures": ["C02.05.01"], "vital": True, "cpr": True}
    cases = [arrest | {"known_at": 1}, arrest | {"known_at": 0}, arrest | {"cpr": False}, CASES[0] | {"cpr": False}]

    figures = json.loads(evaluate(tmp_path, cases, "--json"))

    measures = ("vital in time", "compressions advised", "no false compressions")
    assert [figures[measure] for measure in measures] == [50, 100, 50]


def test_calls_labelled_turn_by_turn_give_the_figures_of_each_fact(tmp_path):
    (tmp_path / "calls.txt").write_text(
        "C: mon père [ne respire plus](breathing:no)\n= C02.05.01\n> 2110 vital cpr\n\n"
        "C: [il dort](breathing:no)\n\nC: ma mère ne respire plus\n",
        encoding="utf-8",
    )

    figures = json.loads(CliRunner().invoke(app, [str(tmp_path), "--json"], catch_exceptions=False).stdout)

    assert figures["facts"]["breathing:no"] == {"precision": 50, "recall": 50, "evidence": 100}
    assert figures["compressions advised"] == 100


@pytest.mark.parametrize("way", ["slips", "ear", "dialogue"])
def test_a_varied_call_is_told_otherwise_and_measured_alike(tmp_path, way):
    text = "il y a beaucoup de flammes qui sortent des fenêtres de la maison, et toute la toiture commence à brûler"
    evaluate(
        tmp_path, [{"text": text, "natures": ["C02.10.00"]}], "--vary", way, "--html", str(tmp_path / "report.html")
    )

    report = (tmp_path / "report.html").read_text()
    assert "C04.02.01" in report
    assert text not in report


def test_wilson_interval():
    assert Rate(81, 263).interval == pytest.approx((25.53, 36.62), abs=0.01)
