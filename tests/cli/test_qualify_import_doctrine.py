import json
import sys
from pathlib import Path

import pytest

from assistant.call_logs import reading
from assistant.cli.main import main
from assistant.speech.spoken_line import SpokenLine


@pytest.fixture
def cta(home, tmp_path, monkeypatch, capfd):
    """Runs the command in this process, and gives its status and its two outputs."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, stdin=b""):
        Path("stdin").write_bytes(stdin)
        monkeypatch.setattr(sys, "argv", ["cta", *arguments])
        with Path("stdin").open() as pipe, pytest.raises(SystemExit) as stop:
            monkeypatch.setattr(sys, "stdin", pipe)
            main()
        out, err = capfd.readouterr()
        code = stop.value.code
        return (1, out, err + code) if isinstance(code, str) else (code, out, err)

    return run


def test_a_text(cta):
    status, out, _ = cta("qualify", "feu de cheminée")
    assert status == 0
    assert "3310" in out
    assert "\x1b" not in out


@pytest.mark.parametrize("words", [["feu de cheminée"], ["feu", "de", "cheminée"], ["-"]])
def test_a_text_as_json(cta, words):
    _, out, _ = cta("qualify", *words, "--json", stdin="feu de cheminée\r\n".encode("cp1252"))
    assert json.loads(out)["departure"]["code"] == "3310"


@pytest.mark.parametrize("file", ["log.jsonl", "-"])
def test_a_file_gives_a_line_a_call_and_goes_on_after_a_broken_one(cta, file):
    log = '{"id": 7, "text": "feu de cheminée"}\n{oops\n{"id": "b", "turns": [{"text": "il ne respire plus"}]}\n'
    Path("log.jsonl").write_text(log)
    status, out, err = cta("qualify", "--file", file, "--json", stdin=log.encode())
    assert [(line["id"], line["vital"]) for line in map(json.loads, out.splitlines())] == [(7, False), ("b", True)]
    assert status == 1
    assert "ligne 2 : JSON illisible" in err


def test_a_recording_adds_its_transcript(cta, monkeypatch):
    def transcribe(path, caller_channel):
        assert caller_channel == "right"
        return [SpokenLine("operator", "j'écoute", 0, 1), SpokenLine("caller", "feu de cheminée", 1, 2)]

    monkeypatch.setattr(reading, "transcribe_recording", transcribe)
    Path("call.wav").touch()
    result = json.loads(cta("qualify", "--file", "call.wav", "--caller-channel", "right", "--json")[1])
    assert (result["id"], result["departure"]["code"]) == ("call.wav", "3310")
    assert result["transcript"] == "Opérateur : j'écoute\nAppelant : feu de cheminée"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["qualify", " "], "the text is empty"),
        (["qualify"], "a text or --file"),
        (["qualify", "feu", "--file", "x"], "a text or --file"),
        (["qualify", "x" * 20_001], "20000"),
        (["qualify", "--file", "absent.csv"], "absent.csv"),
        (["import", "absent.csv"], "absent.csv"),
        (["doctrine", "show", "9999"], "9999"),
        (["doctrine", "apply"], "n’existe pas"),
    ],
)
def test_bad_input_is_named(cta, arguments, cause):
    status, _, err = cta(*arguments)
    assert status == 1
    assert cause in err


def test_import_twice(cta):
    Path("log.csv").write_text("Motif;Observations\nfeu;de cheminée\nchute;\n")
    assert "--column" in cta("import", "log.csv")[2]
    status, out, err = cta("import", "log.csv", "--column", "observations")
    assert (status, out[:15], err) == (1, "1 appel importé", "cta import: log.csv, ligne 3 : le texte est vide\n")
    assert "log.csv : colonnes non lues : « Motif »" in out
    assert "colonnes non lues : « Motif »" in cta("qualify", "--file", "log.csv", "-c", "2")[2]
    assert "0 appel importé, 1 déjà présent" in cta("import", "log.csv", "-c", "2")[1]


def test_doctrine_lookups(cta):
    assert "3340" in cta("doctrine", "search", "feu", "apart")[1]
    assert "VPI ou FPT" in cta("doctrine", "show", "3310")[1]
    status, out, _ = cta("doctrine", "check")
    assert (status, out.count("ok  ")) == (0, 8)


def test_doctrine_check_names_a_fault(cta, home):
    (home / "doctrine").mkdir(parents=True)
    (home / "doctrine/departures.yml").write_text("3310: {label: Feu, engines: [FTP]}")
    status, _, err = cta("doctrine", "check")
    assert status == 1
    assert "departures.yml : 3310 : engin inconnu « FTP »" in err


@pytest.mark.parametrize(
    ("file", "content", "fault"),
    [
        ("checks.yml", "checks: {a: [", "checks.yml, ligne"),
        (
            "checks.yml",
            "checks: {a: {label: x, failure: x, test: asked, facts: [consious], weight: 1}}",
            "« consious »",
        ),
        ("checks.yml", "checks: {a: {label: x, failure: x, test: in_time, when: {vitl: yes}, weight: 1}}", "« vitl »"),
        ("drills/mine.yml", "title: Essai", "mine.yml : opening : ce champ manque"),
    ],
)
def test_doctrine_check_reads_the_other_files_of_the_data_folder(cta, home, file, content, fault):
    (home / "drills").mkdir(parents=True)
    (home / file).write_text(content)
    status, _, err = cta("doctrine", "check")
    assert status == 1 and fault in err


def test_doctrine_through_a_spreadsheet_and_back(cta):
    def engines():
        return [
            each["code"] for each in json.loads(cta("qualify", "feu de cheminée", "--json")[1])["departure"]["engines"]
        ]

    cta("import", "-", stdin="feu de cheminée\nil ne respire plus\n".encode())
    cta("doctrine", "export", "departs.csv")
    table = Path("departs.csv")
    table.write_text(table.read_text().replace("cheminée;VPI ou FPT", "cheminée;FPT, EPA"))
    assert "autre départ : 1 sur 2" in cta("doctrine", "import", "departs.csv")[1]
    assert engines() == ["VPI"]
    cta("doctrine", "import", "departs.csv", "--yes")
    assert engines() == ["FPT", "EPA"]
    cta("doctrine", "back", "--yes")
    assert engines() == ["VPI"]
    assert "Retour à la doctrine livrée" in cta("doctrine", "history")[1].splitlines()[0]
