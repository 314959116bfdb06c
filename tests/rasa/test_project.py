"""The files of the Rasa project agree with the actions, and script/rasa says what is wrong."""

import os
import socket
import subprocess

import pytest

from actions.examples import examples
from actions.turns import ACTIONS
from assistant import paths
from assistant.doctrine.yaml_file import read_yaml
from tests.rasa.servers import SCRIPT

DOMAIN = read_yaml(paths.DOMAIN / "rasa" / "domain.yml")
RULES = [rule["steps"] for rule in read_yaml(paths.DOMAIN / "rasa" / "rules.yml")["rules"]]


def test_every_action_is_in_the_domain_and_has_a_rule_for_its_failure():
    assert DOMAIN["actions"] == list(ACTIONS)
    assert {first["action"] for first, then in RULES if then == {"action": "utter_actions_down"}} == set(ACTIONS)


def test_every_intent_has_examples_and_leads_to_an_action():
    written = {block["intent"] for block in read_yaml(paths.NLU / "rasa" / "kinds.yml")["nlu"]}
    ruled = {
        step.get("intent") for first, then in RULES if then["action"] in ACTIONS for step in first.get("or", [first])
    }
    assert set(DOMAIN["intents"]) == written | set(examples()) == ruled


def refusal(*arguments, **env):
    done = subprocess.run([SCRIPT, *arguments], env=os.environ | env, capture_output=True, text=True)
    assert done.returncode == 1
    return done.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["serve"], "no command 'serve'"),
        (["run", "--host", "x"], "no option '--host'"),
        (["run", "--port", "70000"], "'70000' is not a port"),
        (["run", "--port"], "'' is not a port"),
        (["run", "--port", "5055"], "must differ"),
    ],
)
def test_bad_arguments(arguments, cause):
    assert cause in refusal(*arguments)


def test_a_port_that_is_taken():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        assert f"port {port} is taken" in refusal("run", "--port", port)


def test_the_wrong_python(tmp_path):
    assert "is not Python 3.10" in refusal("setup", CTA_RASA_VENV=str(tmp_path), CTA_RASA_PYTHON="false")


def test_no_python_3_10(tmp_path):
    shim = tmp_path / "python3.10"
    shim.write_text("#!/bin/sh\nexit 127\n")
    shim.chmod(0o755)
    said = refusal(
        "setup",
        CTA_RASA_VENV=str(tmp_path / "venv"),
        CTA_RASA_PYTHON="",
        PATH=f"{tmp_path}:{os.environ['PATH']}",
        PYENV_ROOT=str(tmp_path),
        UV_PYTHON_INSTALL_DIR=str(tmp_path / "uv"),
        UV_PYTHON_DOWNLOADS="never",
    )
    assert "needs Python 3.10" in said
    assert "CTA_RASA_PYTHON" in said
