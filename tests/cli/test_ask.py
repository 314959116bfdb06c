import json
import subprocess
import sys


def cta_ask(*arguments):
    return subprocess.run([sys.executable, "-m", "assistant", "ask", *arguments], capture_output=True, encoding="utf-8")


def test_it_prints_the_sheet_and_its_source_without_needing_quotes():
    done = cta_ask("que", "fait", "le", "DSM")
    assert done.returncode == 0
    assert "chasuble jaune" in done.stdout
    assert "Source : Plan ORSEC NOVI" in done.stdout


def test_json_says_what_was_not_found():
    answer = json.loads(cta_ask("que fait le DSN ?", "--json").stdout)
    assert (answer["found"], answer["source"]) == (False, None)
    assert answer["nearest"]


def test_an_empty_question_is_an_error_without_a_traceback():
    done = cta_ask(" ")
    assert done.returncode == 1
    assert done.stderr.startswith("cta ask: La question est vide")
