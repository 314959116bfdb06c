import json

import pytest
from typer.testing import CliRunner

from assistant.cli.evaluate import app
from assistant.dialogue.evaluation.figures import Rate
from assistant.errors import CtaError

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


def test_wilson_interval():
    assert Rate(81, 263).interval == pytest.approx((25.53, 36.62), abs=0.01)
