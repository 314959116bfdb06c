"""script/cta, in a copy of the clone whose pins are cut down to one package, so that setting up takes seconds."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
# Stands for the command, to show what reaches it.
ECHO = "import os, sys; print([os.getcwd(), sys.stdin.read(), *sys.argv[1:]]); sys.exit(3)"


@pytest.fixture
def clone(tmp_path):
    folder = tmp_path / "mon dépôt"
    for name in ("assistant", "domain", "nlu", "models"):
        (folder / name).mkdir(parents=True)
    (folder / "assistant" / "__init__.py").touch()
    (folder / "assistant" / "__main__.py").write_text(ECHO)
    shutil.copytree(ROOT / "script", folder / "script")
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, folder)
    (folder / "requirements").mkdir()
    (folder / "requirements/run.txt").write_text(pin_of("platformdirs"))
    return folder


def pin_of(package):
    return next(
        f"{pin}\n" for pin in (ROOT / "requirements/run.txt").read_text().split() if pin.startswith(f"{package}==")
    )


def cta(script, *arguments, cwd, python=sys.executable):
    settings = os.environ | {"PYTHON": python}
    return subprocess.run([script, *arguments], cwd=cwd, env=settings, input="dit", capture_output=True, text=True)


def test_it_sets_up_when_needed_and_only_on_stderr(clone, tmp_path):
    # From elsewhere, through a link, and beside a folder that could be taken for the package.
    elsewhere = tmp_path / "elsewhere"
    (elsewhere / "assistant").mkdir(parents=True)
    (elsewhere / "assistant" / "__init__.py").touch()
    link = elsewhere / "cta"
    link.symlink_to(clone / "script" / "cta")

    def noise():
        done = cta(link, "qualify", "feu  d'appartement *", cwd=elsewhere)
        expected = [str(elsewhere), "dit", "qualify", "feu  d'appartement *"]
        assert (done.returncode, done.stdout) == (3, f"{expected}\n"), done.stderr
        return done.stderr

    assert "Installing" in noise()
    assert noise() == ""
    with (clone / "requirements/run.txt").open("a") as pins:
        pins.write(pin_of("mdurl"))
    assert "Installing" in noise()
    assert list(clone.glob(".venv/lib/*/site-packages/mdurl"))


def test_it_says_when_there_is_no_python(clone):
    done = cta(clone / "script" / "cta", "--help", cwd=clone, python="false")
    assert (done.returncode, done.stdout) == (1, "")
    assert "Python 3.11" in done.stderr
