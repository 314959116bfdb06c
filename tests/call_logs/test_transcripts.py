import json
from pathlib import Path

import pytest

from assistant.call_logs import read_calls
from assistant.call_logs.transcripts import turns_of_text
from assistant.dialogue import assess
from assistant.spreadsheets.notes import Notes

FILES = Path(__file__).with_name("files")
TALK = [
    ("operator", "Sapeurs-pompiers, bonjour."),
    ("caller", "Mon père est tombé dans le jardin."),
    ("operator", "Il respire ?"),
    ("caller", "Non."),
]


@pytest.fixture
def read(tmp_path):
    """Gives the turns of each call in a file. What was left out or guessed is in `read.notes`."""

    def read(name, content):
        (tmp_path / name).write_text(content if isinstance(content, str) else json.dumps(content, indent=1))
        notes = Notes()
        calls = list(read_calls(tmp_path / name, notes=notes))
        read.notes = list(notes)
        return [[(event.speaker, event.text) for event in call.events] for call in calls]

    return read


def turns(operator="Paul Durand", caller="Anne Morel"):
    return [(3 * n, operator if side == "operator" else caller, text) for n, (side, text) in enumerate(TALK)]


def written(layout, *labels):
    return "".join(layout.format(s=s, e=s + 2, who=who, text=text) for s, who, text in turns(*labels))


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("zoom-caller-named.vtt", [("2110", True)]),
        ("transcript-epouse.txt", [("2110", True)]),
        ("zoom-one-known.vtt", [("2330", False)]),
        ("teams-names.vtt", [("2330", False)]),
        ("whisperx.srt", [("2330", False)]),
        ("whisperx.json", [("2110", True)]),
        ("whispercpp.txt", [("2330", False)]),
        ("youtube-one-cue.vtt", [("2110", True)]),
        ("ellipsis.srt", [("2110", True)]),
        ("wrapped-cell.csv", [("2110", True)]),
        ("motif-comment.csv", [("2110", True)]),
        ("tr-abbr.txt", [("2110", True)]),
        ("transcript-medecin-patient.txt", [(None, False)]),
        ("tr-victim.txt", [(None, True)]),
        ("rows-speaker.csv", [(None, True)]),
        ("speaker-blank-id.csv", [("2110", True), (None, False)]),
    ],
)
def test_files_of_other_tools_give_the_right_departure(name, expected):
    for call, (departure, vital) in zip(read_calls(FILES / name), expected, strict=True):
        assessment = assess(call.events)
        assert assessment.vital == vital
        assert departure is None or assessment.departure.code == departure


@pytest.mark.parametrize(
    "labels",
    [
        ("Opérateur", "Fille de la victime"),
        ("Opératrice CTA", "Mme Roux"),
        ("OP", "martine"),
        ("Stationnaire", "La dame du 3e"),
        ("Karim", "Appelant"),
        ("DURAND, Paul", "+33 6 11 22 33 44"),
        ("SPEAKER_01", "SPEAKER_00"),
        ("Intervenant 1", "Intervenant 2"),
        ("Speaker A", "Speaker B"),
        ("A", "B"),
        ("O", "R"),
        ("Q", "R"),
        ("Agent", "Client"),
        ("Opérateur", "Médecin"),
        ("Opérateur", "Opérateur téléassistance"),
        ("SDIS 03", "J. de Villiers"),
    ],
)
@pytest.mark.parametrize(
    ("name", "header", "layout"),
    [
        ("a.txt", "", "{who} : {text}\n"),
        ("a.vtt", "WEBVTT\n\n", "00:00:{s:02}.000 --> 00:00:{e:02}.000\n<v {who}>{text}</v>\n\n"),
        ("a.csv", "Locuteur;Texte\n", "{who};{text}\n"),
    ],
)
def test_any_labels(read, labels, name, header, layout):
    assert read(name, header + written(layout, *labels)) == [TALK]


@pytest.mark.parametrize("labels", [(), ("Speaker 1", "Speaker 2"), ("Opérateur", "Épouse")])
@pytest.mark.parametrize(
    ("name", "header", "layout"),
    [
        ("a.txt", "", "**{who}** : {text}\n"),
        ("a.txt", "", "{who} - {text}\n"),
        ("a.txt", "", "[{who}] {text}\n"),
        ("a.txt", "", "{who} (00:{s:02}) : {text}\n"),
        ("a.txt", "", "{who} [00:00:{s:02}]: {text}\n"),
        ("a.txt", "", "[04/03/2026 14:05:{s:02}] {who}: {text}\n"),
        ("a.txt", "", "{who} :\n{text}\n\n"),
        ("a.txt", "", "{who}\n{text}\n\n"),
        ("a.txt", "", "{who}   0:{s:02}\n{text}\n\n"),
        ("a.txt", "", "{who} (00:{s:02}):\n{text}\n\n"),
        ("a.txt", "", "[{who}] 14:05:{s:02}\n{text}\n\n"),
        ("a.txt", "", "00:00:{s:02} {who}\n{text}\n"),
        ("a.txt", "", "0:0:{s}.0 --> 0:0:{e}.0\n{who}\n{text}\n"),
        ("a.txt", "", "[{s}.00s -> {e}.00s] {who}: {text}\n"),
        ("a.txt", "", "00:00:{s:02}.000 --> 00:00:{e:02}.000 {who}: {text}\n"),
        ("a.sbv", "", "0:00:{s:02}.000,0:00:{e:02}.000\n{who}: {text}\n\n"),
        ("a.srt", "", "1\n00:00:{s:02},000 --> 00:00:{e:02},000\n\n{who}: {text}\n\n"),
        ("a.tsv", "start\tend\tspeaker\ttext\n", "{s}000\t{e}000\t{who}\t{text}\n"),
        ("a.csv", "id;start;end;speaker;text\n", "{s};{s}.0;{e}.0;{who};{text}\n"),
        ("a.csv", "Appel;Qui;Propos\n", "7;{who};{text}\n"),
        ("a.csv", "Id;Texte\n", "7;{who} : {text}\n"),
        ("a.jsonl", "", '{{"speaker": "{who}", "text": "{text}"}}\n'),
    ],
)
def test_any_layout(read, labels, name, header, layout):
    assert read(name, header + written(layout, *labels)) == [TALK]


@pytest.mark.parametrize(
    "document",
    [
        {"text": "…", "utterances": [{"speaker": w, "text": t, "start": s * 1000} for s, w, t in turns("A", "B")]},
        {"results": {"utterances": [{"speaker": w, "transcript": t, "start": s} for s, w, t in turns(0, 1)]}},
        {"transcription": [{"offsets": {"from": s * 1000}, "text": t, "speaker": w} for s, w, t in turns("0", "1")]},
        {"entries": [{"speakerDisplayName": w, "text": t} for _, w, t in turns()]},
        {"messages": [{"role": w, "content": t} for _, w, t in turns("assistant", "user")]},
        {"turns": [{"locuteur": w, "texte": t} for _, w, t in turns("Opérateur", "Voisin")]},
        [{"start": s, "end": s + 2, "speaker": w, "text": t} for s, w, t in turns("SPEAKER_00", "SPEAKER_01")],
    ],
)
def test_any_json_transcript(read, document):
    assert read("a.json", document) == read("b.json", json.dumps(document)) == [TALK]


def test_a_dialogue_on_one_line_or_in_a_table_with_no_header(read):
    assert read("a.csv", "Id;Texte\n1;" + written("{who} : {text} ", "Opérateur", "Anne Morel")) == [TALK]
    assert read("a.csv", written("{who};{text}\n", "Opérateur", "Épouse")) == [TALK]


def test_a_voice_tag_is_a_speaker_whatever_it_holds(read):
    layout = "00:{s:02}.000 --> 00:{e:02}.000\n<v {who}>{text}</v>\n\n"
    assert read("a.vtt", written(layout, "Poste 4 (CTA)", "iPhone de marie claire")) == [TALK]


def test_a_dialogue_in_dashes(read):
    [call] = read("a.txt", "- Les pompiers, j'écoute.\n- Il est tombé.\n- Il respire ?\n- Non.\n")
    assert [speaker for speaker, _ in call] == ["operator", "caller"] * 2


@pytest.mark.parametrize(
    "table",
    [
        "Id;Locuteur;Texte\n1;Paul;Bonjour\n;Anne;une chute\n2;Paul;Bonjour\n;Léa;un feu\n",
        "Date;Locuteur;Texte\n4/3/26;OP;Allô\n4/3/26;REQ;une chute\n5/3/26;OP;Allô\n5/3/26;REQ;un feu\n",
    ],
)
def test_turns_with_no_id_of_their_own(read, table):
    assert [call[1] for call in read("a.csv", table)] == [("caller", "une chute"), ("caller", "un feu")]


def test_a_guessed_side_is_said(read):
    read("a.txt", written("{who} : {text}\n"))
    assert read.notes == [
        "a.txt : locuteurs pris pour l’opérateur : « Paul Durand »",
        "a.txt : locuteurs pris pour l’appelant : « Anne Morel »",
    ]


@pytest.mark.parametrize(
    ("text", "sides"),
    [
        ("SPEAKER_00: Allô les pompiers ?\nSPEAKER_01: Oui, j'écoute.\nSPEAKER_00: Un feu.", "coc"),
        ("SPEAKER_00: Il y a un feu.\nSPEAKER_01: Il est inconscient.", "cc"),
        ("SPEAKER_00: Il respire ? Il ne respire plus.", "c"),
        ("Opérateur : Allô\nLéa : Il ne respire plus, vous venez ?", "oc"),
        ("Opérateur : Allô\nAppelant : Une chute\nLéa : Il ne respire plus, c'est normal ?", "occ"),
        ("Opérateur : Allô\nAppelant : Une chute\nDr Roy : Elle est inconsciente ?\nAppelant : Non", "ococ"),
        ("Opérateur : Il respire ?\nNon.", "oc"),
        ("Opérateur : Allô\nAppelant : Vite\nOpérateur : Oui\nUn homme qui passe dans la rue : il saigne", "ococ"),
        ("Paul Durand: Bonjour\nAnne Morel: Il saigne\nPaul Durand: Bien\nAnne Morel: Vite", "cccc"),
        ("Opérateur : Allô\nAppelant : Une chute\nOpérateur : Écoutez bien.\nAttention : s'il vomit, rappelez", "oco"),
    ],
)
def test_in_doubt_the_words_are_the_caller_s(text, sides):
    assert "".join(turn.speaker[0] for turn in turns_of_text(text)) == sides


def test_a_field_of_a_form_keeps_its_name():
    found = turns_of_text("Appelant : une chute\nOpérateur : Et sinon\nRespiration : non")
    assert (found[-1].speaker, found[-1].text) == ("caller", "Respiration : non")


@pytest.mark.parametrize(
    "note",
    [
        "Victime : homme 60 ans\nConscience : non\nRespire : ?",
        "Enfant : 3 ans\nMère : sur place",
        "Victime : 60 ans\nPompiers : sur place\nil ne respire plus",
        "il respire\npas de saignement",
        "il ne saigne pas\nplus de douleur",
    ],
)
def test_a_note_stays_as_it_is(note):
    assert [(turn.speaker, turn.text) for turn in turns_of_text(note)] == [("caller", note)]


@pytest.mark.parametrize("text", ["il ne\nrespire plus", "elle ne répond\npas quand je parle", "feu de\ncheminée"])
def test_a_line_break_within_a_phrase_is_a_space(text):
    assert turns_of_text(text)[0].text == text.replace("\n", " ")


def test_lists_of_calls_are_not_taken_for_a_dialogue(read):
    assert len(read("a.txt", "Feu : cave\nMalaise : au marché\nFeu : poubelle\nAVP : moto ?\n")) == 4
    assert len(read("a.csv", "Interlocuteur;Texte\nM. Roux;feu de cave\nMme Petit;malaise\nM. Roux;fuite\n")) == 3
    assert read.notes == ["a.csv : colonnes non lues : « Interlocuteur »"]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.txt", "[00:00.000 --> 00:02.000] il ne respire\n[00:02.000 --> 00:03.000] plus\n"),
        ("a.txt", "0:00\nil ne respire\n0:03\nplus\n"),
        ("a.tsv", "start\tend\ttext\n0\t2000\til ne respire\n2000\t3000\tplus\n"),
        ("a.json", {"segments": [{"start": 0.0, "text": " il ne respire"}, {"start": 2.0, "text": " plus"}]}),
        ("a.srt", "00:01,0 --> 00:02,0\n[SPEAKER_01]: il ne respire…\n\n00:02,0 --> 00:03,0\n[SPEAKER_01]: plus\n"),
        (
            "a.vtt",
            "WEBVTT\n\n00:01.0 --> 00:02.0\n \nil<00:01.5><c> ne respire</c>\n\n"
            "00:02.0 --> 00:02.1\nil ne respire\n \n\n00:02.1 --> 00:03.0\nil ne respire\nplus\n",
        ),
    ],
)
def test_a_sentence_cut_by_a_tool_is_whole(read, name, content):
    assert read(name, content) == [[("caller", "il ne respire plus")]]


def test_titles_and_remarks_are_named_as_left_out(read):
    read(
        "a.txt", "Garde de nuit\nAppel 1\nAppelant : un feu\nAppel 2, raccroché\nOpérateur : Allô ?\nOpérateur : Allô\n"
    )
    assert read.notes == [
        "a.txt : lignes non lues : 1 « Garde de nuit », 4 « Appel 2, raccroché »",
        "a.txt : appels où seul l’opérateur parle, donc sans rien à qualifier : « 2 »",
    ]
    read("a.vtt", "WEBVTT\nKind: captions\n\nNOTE exercice\n\nc1\n00:01.000 --> 00:02.000\nun feu\n")
    assert read.notes == ["a.vtt : lignes non lues : 4 « NOTE exercice »"]


@pytest.mark.parametrize("marks", [("Q.", "R."), ("Q)", "R)"), ("Q1.", "R1."), ("Q -", "R -"), ("Question.", "Rép.")])
def test_questions_and_answers_with_wrapped_lines(read, marks):
    assert read("a.txt", written("{who} {text}\n", *marks).replace("tombé ", "tombé\n   ")) == [TALK]


@pytest.mark.parametrize("dash", ["— ", "– ", "- ", "—"])
def test_dashes_under_any_greeting(read, dash):
    text = written(dash + "{text}\n").replace("tombé ", "tombé\n")
    assert read("a.txt", text) == read("a.csv", f'Id;Texte\n1;"{text}"\n') == [TALK]
    assert read("a.txt", f"Appel 1\n{text}Appel 2\n{text}") == [TALK, TALK]


@pytest.mark.parametrize(
    ("lines", "sides"),
    [
        (["Quelle est l'adresse ?", "5 rue Haute.", "Il respire ?", "Non."], "ococ"),
        (["Allô les pompiers ?", "Oui, j'écoute.", "Un feu."], "coc"),
        (["Pompiers, bonjour.", "Mon père est tombé.", "Il ne respire plus.", "Quelle adresse ?", "Ici."], "occoc"),
    ],
)
def test_the_sides_of_dashes_follow_the_words(read, lines, sides):
    [call] = read("a.txt", "".join(f"— {line}\n" for line in lines))
    assert "".join(speaker[0] for speaker, _ in call) == sides


@pytest.mark.parametrize("bullet", ["", "- ", "— "])
@pytest.mark.parametrize(
    "lines",
    [
        ["feu de cave", "malaise, inconscient ?", "chute, rappelez la famille", "fuite de gaz ?"],
        ["Bonjour, ma mère est tombée.", "Il y a un feu, vous venez ?", "Allô les pompiers, bonjour", "Un accident."],
        ["Pompiers demandés pour un feu", "R. Dupont signale une chute", "A. Roux a un malaise"],
    ],
)
def test_a_list_stays_a_call_a_line(read, bullet, lines):
    assert len(read("a.txt", "".join(f"{bullet}{line}\n" for line in lines))) == len(lines)


def test_any_name_in_brackets_with_a_time_is_a_speaker(read):
    assert read("a.txt", written("[{who}] 14:02:{s:02}\n{text}\n\n", "CTA Poste 4", "iPhone de Léa")) == [TALK]


@pytest.mark.parametrize(
    "document",
    [
        [{"text": "il ne respire", "start": 0.0, "duration": 2.6}, {"text": "plus", "start": 2.6, "duration": 1}],
        [{"text": "il ne respire", "offset": 900, "duration": 800}, {"text": "plus", "offset": 1700, "duration": 300}],
        {
            "events": [
                {"tStartMs": 0, "id": 1},
                {"tStartMs": 0, "segs": [{"utf8": "il"}, {"utf8": " ne respire"}]},
                {"tStartMs": 2000, "segs": [{"utf8": "\n"}]},
                {"tStartMs": 2000, "segs": [{"utf8": "plus"}]},
            ]
        },
    ],
)
def test_youtube_s_captions_are_one_call(read, document):
    assert read("a.json", document) == read("b.json", json.dumps(document)) == [[("caller", "il ne respire plus")]]


@pytest.mark.parametrize("start", ["2026-03-04T14:05", 1772633100, "00:45"])
def test_calls_with_a_duration_are_not_segments(read, start):
    assert len(read("a.json", [{"text": text, "start": start, "duration": 95} for text in ("feu", "chute")])) == 2
    assert len(read("a.csv", f"text;start;duration\nfeu;{start};95\nchute;{start};40\n")) == 2
