import subprocess
import sys

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from assistant.call_logs import BadRow, read_calls
from assistant.errors import CtaError, UnreadableFile

DIALOGUE = [("operator", "Pompiers, j'écoute."), ("caller", "Il est tombé, il ne respire plus.")]
SRT = """1
00:00:01,000 --> 00:00:03,000
Opérateur : Pompiers, j'écoute.

2
00:00:04,000 --> 00:00:06,000
<i>Appelant : Il est tombé, il ne</i>

3
00:00:06,000 --> 00:00:07,000
respire plus.
"""
VTT = """WEBVTT

NOTE exercice

intro
00:01.000 --> 00:03.000 align:start
<v Opérateur>Pompiers, j&#39;écoute.</v>

00:04.000 --> 00:07.000
<v Appelant>Il est tombé,
il ne respire plus.
"""
JSON_TURNS = ", ".join(f'{{"speaker": "{speaker}", "text": "{text}"}}' for speaker, text in DIALOGUE)


@pytest.fixture
def read(tmp_path):
    def read(name, content):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return list(read_calls(tmp_path / name))

    return read


def said(call):
    return [(event.speaker, event.text) for event in call.events]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.txt", "Opérateur : Pompiers, j'écoute.\n\nAppelant : Il est tombé,\nil ne respire plus.\n"),
        (
            "a.txt",
            "[10:00:01] OPERATEUR 2: Pompiers, j'écoute.\r\n- Requérante\u00a0: Il est tombé, il ne respire plus.",
        ),
        ("a.srt", SRT),
        ("a.srt", SRT.replace("\n\n", "\n")),
        ("a.txt", SRT),
        ("a.vtt", VTT),
        ("a.jsonl", f'{{"turns": [{JSON_TURNS}]}}\n'),
        ("a.json", f'[\n{{\n"turns": [{JSON_TURNS}]\n}}\n]'),
        ("a.csv", 'id;texte\n1;"Opérateur : Pompiers, j\'écoute.\nAppelant : Il est tombé, il ne respire plus."\n'),
    ],
)
def test_one_dialogue_in_every_format(read, name, content, encoding):
    assert [said(call) for call in read(name, content.encode(encoding))] == [DIALOGUE]


def test_subtitles_tell_when_each_turn_came(read):
    assert read("a.srt", SRT)[0].seconds == (1, 4)


def test_several_calls_in_one_transcript(read):
    calls = read("a.txt", "Mars 2026\nAppel 1\nAppelant : un feu\n-----\nOpérateur : Allô\nAppelant : une chute\n")
    assert [said(call)[-1] for call in calls] == [("caller", "un feu"), ("caller", "une chute")]


def test_plain_lines_are_one_call_each(read):
    lines = ["feu de cheminée", "témoin : il ne respire plus", "motif inconnu, appel coupé", "appel 18, fuite de gaz"]
    calls = read("a.txt", "\n\n".join(lines))
    assert [(call.id, said(call)) for call in calls] == [(str(n), [("caller", x)]) for n, x in enumerate(lines, 1)]


def test_json_keeps_its_fields(read):
    [call] = read("a.jsonl", '{"id": 7, "text": "feu", "natures": ["C04.00.00"], "date": "02/01/2026"}')
    assert (call.id, call.fields["natures"], call.time.month) == ("7", ["C04.00.00"], 1)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('{"text": "feu"', "JSON illisible"),
        ("[" * 100_000, "JSON illisible"),
        ("[1]", "un objet JSON"),
        ('{"id": 1}', "il manque « text »"),
        ('{"text": " "}', "vide"),
        ('{"text": 3}', "n’est pas un texte"),
        ('{"turns": []}', "vide"),
        ('{"turns": ["feu"]}', "réplique 1"),
    ],
    ids=range(8),
)
def test_a_broken_json_line_is_numbered_and_the_others_kept(read, line, cause):
    first, bad, last = read("a.jsonl", f'{{"text": "feu"}}\n\n{line}\n{{"text": "chute"}}\n')
    assert (first.id, bad.row, last.id) == ("1", 3, "3")
    assert cause in bad.reason


def test_what_no_database_stores_is_replaced(read):
    [call] = read("a.jsonl", r'{"id": "a\ud800", "text": "feu\u0000 \ud83d"}')
    assert (call.id, call.events[0].text) == ("a?", "feu  ?")


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.txt", b" \n", "aucun appel"),
        ("a.csv", b"id;texte\n", "aucun appel"),
        ("a.pdf", b"%PDF-1.7\n", "ni un texte"),
        ("a.png", bytes(range(256)), "ni un texte"),
        ("a.xls", b"\xd0\xcf\x11\xe0\xa1", "XLS ancien"),
        ("a.xlsx", b"PK\3\4", "pas un classeur"),
        ("a.json", b'{\n"text": ', "ligne 2"),
    ],
)
def test_a_file_that_is_no_log_is_named(read, name, content, cause):
    with pytest.raises(UnreadableFile, match=f"{name}.*{cause}"):
        read(name, content)


def test_a_folder_is_its_files_in_name_order(tmp_path):
    files = {"c.srt": SRT, "a.txt": "feu\nchute", "b.pdf": "%PDF", ".hidden": "x", "~$a.xlsx": "x"}
    for name, content in files.items():
        (tmp_path / name).write_text(content)
    found = [call.source if isinstance(call, BadRow) else call.id for call in read_calls(tmp_path)]
    assert found == ["a.txt:1", "a.txt:2", "b.pdf", "c.srt"]


PIECES = [*'";,\t\n\r\0{}[]:', "texte", "id", "date", "Appelant :", "00:01.000 -->", "é", "feu", '"text":', "12/03/26"]


@settings(max_examples=100, deadline=None, suppress_health_check=list(HealthCheck))
@given(st.sampled_from(["a.txt", "a.csv", "a.json", "a.srt"]), st.lists(st.sampled_from(PIECES), max_size=30))
def test_any_text_gives_calls_or_a_message(read, name, pieces):
    try:
        assert all(isinstance(call, BadRow) or call.events for call in read(name, "".join(pieces)))
    except CtaError as error:
        assert name in str(error)


def test_reading_logs_loads_no_database_library():
    code = "import sys, assistant.cli.qualify; print({'sqlmodel', 'sqlalchemy', 'openpyxl'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
