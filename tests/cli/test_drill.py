import subprocess
import sys

import pytest
from typer.testing import CliRunner

from assistant.cli.drill import app
from assistant.drills.phrasebook import FOLDER
from assistant.errors import CtaError

COMMAND = [sys.executable, "-m", "assistant", "drill"]


def drill(*arguments, typed=""):
    return subprocess.run([*COMMAND, *arguments], input=typed, capture_output=True, encoding="utf-8", timeout=300)


def test_a_drill_is_debriefed_when_the_input_ends(home):
    done = drill("feu-cuisine", typed="Quel étage ?\n\ndépart 3340\n")
    assert done.returncode == 0, done.stderr
    assert "[EXERCICE] Appelant : « Au quatrième" in done.stdout
    assert "✓ Départ : 3340" in done.stdout


def test_an_inject_comes_while_nothing_is_typed(home):
    (home / "drills").mkdir(parents=True)
    scenario = "title: T\nopening: Au feu\nnature: C04.06.00\ninjects: [{after: 1, text: Le vent tourne}]"
    (home / "drills" / "vent.yml").write_text(scenario)
    with subprocess.Popen([*COMMAND, "vent"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as run:
        assert any("Le vent tourne" in line for line in run.stdout)
        print("fin", file=run.stdin, flush=True)
        assert "Débriefing" in run.stdout.read()
        assert run.wait(300) == 0


def test_check_prints_the_right_answers(home):
    checked = CliRunner().invoke(app, ["--check", str(FOLDER / "scenarios" / "maux-de-tete.yml")])
    assert "departure: 4520" in checked.output


def test_an_unknown_scenario_is_named(home):
    with pytest.raises(CtaError, match="no scenario 'licorne'"):
        CliRunner().invoke(app, ["licorne"], catch_exceptions=False)
