import io
import zipfile
from datetime import UTC, datetime
from pathlib import Path

import pytest
from openpyxl import Workbook

from assistant.call_logs import BadRow, ColumnNeeded, read_calls
from assistant.errors import UnreadableFile
from assistant.spreadsheets.notes import Notes

FILES = Path(__file__).with_name("files")
ROWS = [
    ["N°", "Date", "Opérateur", "Texte"],
    ["A1", "04/03/2026 14:05", "Émilie", "feu de cheminée, pas de blessé"],
    ["A2", "25/03/2026 09:30", "Noël", "il s’est effondré ; son cœur ne bat plus"],
]
CLEAN = [
    ("A1", datetime(2026, 3, 4, 14, 5), "Émilie", ["feu de cheminée, pas de blessé"]),
    ("A2", datetime(2026, 3, 25, 9, 30), "Noël", ["il s’est effondré ; son cœur ne bat plus"]),
]


def as_csv(rows=ROWS, separator=";"):
    return "".join(separator.join(f'"{c}"' if separator in c else c for c in row) + "\n" for row in rows)


def as_xlsx(*sheets):
    book = Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


@pytest.fixture
def read(tmp_path):
    def read(content, name="log.csv", **options):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return [
            call if isinstance(call, BadRow) else (call.id, call.time, call.taker, [e.text for e in call.events])
            for call in read_calls(tmp_path / name, **options)
        ]

    return read


@pytest.mark.parametrize("separator", ";,\t|")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "mac_roman"])
def test_any_separator_and_encoding(read, separator, encoding):
    assert read(as_csv(separator=separator).encode(encoding)) == CLEAN


@pytest.mark.parametrize(
    "content",
    [
        "Observations du CTA, mars 2026;;;\n;;;\n\n" + as_csv(),
        "sep=;\n" + as_csv(),
        as_csv() + ";;;\n\n ; ;;\n\x1a",
        as_csv().replace("\n", "\r\n"),
        as_csv().replace("\n", "\r"),
        as_csv().replace("Texte", " TEXTE "),
        as_csv().replace("Texte", "Observations"),
        as_csv().replace("Texte", "Motif de l'appel"),
        as_csv([["", *row, ""] for row in ROWS]),
        as_csv(ROWS[:2]) + as_csv([ROWS[0], ROWS[2]]),
        as_csv().replace("de cheminée", "de\u00a0chemine\u0301e"),
    ],
)
def test_as_people_save_it(read, content):
    assert read(content) == CLEAN


def test_excel_s_unicode_text_is_a_table(read):
    assert read(as_csv(separator="\t").encode("utf-16"), "log.txt") == CLEAN


def test_a_stray_byte_spoils_no_accent_around_it(read):
    assert read("texte\nbrûlé à l'étage ".encode() + b"\x85\n")[0][3] == ["brûlé à l'étage …"]


def test_a_workbook_with_a_title_real_dates_and_a_sheet_of_notes(read):
    rows = [[], ["Appels de mars"], [], ROWS[0], *([id, at, taker, text] for id, at, taker, [text] in CLEAN), [None]]
    assert read(as_xlsx([["Lisez-moi"]], rows), "log.xlsx") == CLEAN


def test_a_sheet_a_month(read):
    assert read(as_xlsx(ROWS[:2], [ROWS[0], ROWS[2]]), "log.xlsx") == CLEAN


@pytest.mark.parametrize(
    ("date", "time", "expected"),
    [
        ("01/02/2026", "", datetime(2026, 2, 1)),
        ("1.2.26", "8h05", datetime(2026, 2, 1, 8, 5)),
        ("01-02-2026 à 08:05:09", "", datetime(2026, 2, 1, 8, 5, 9)),
        ("dimanche 1er février 2026", "20 h", datetime(2026, 2, 1, 20)),
        ("2026-02-01", "08:05:00", datetime(2026, 2, 1, 8, 5)),
        ("2026-02-01T08:05:00Z", "", datetime(2026, 2, 1, 8, 5, tzinfo=UTC)),
        ("46054,5", "", datetime(2026, 2, 1, 12)),
        ("", "08:05", None),
        ("01/02/2026 00:00", "8h05", datetime(2026, 2, 1, 8, 5)),
        ("2026-02-01T00:00:00.000", "0805", datetime(2026, 2, 1, 8, 5)),
        ("01/02/2026 00:00:00", "30/12/1899 08:05:00", datetime(2026, 2, 1, 8, 5)),
        ("01/02/2026 8h05", "08:05", datetime(2026, 2, 1, 8, 5)),
        ("01/02/2026 00:10", "08:05", datetime(2026, 2, 1, 0, 10)),
        ("46054", "0,5", datetime(2026, 2, 1, 12)),
    ],
)
def test_dates_are_day_first(read, date, time, expected):
    assert read(f"date;heure;texte\n{date};{time};feu\n")[0][1] == expected


@pytest.mark.parametrize("date", ["30/02/2026", "hier", "01/01/0001", "01/02/2026 25:00"])
def test_an_unreadable_date_is_named_and_the_words_are_kept(tmp_path, date):
    (tmp_path / "log.csv").write_text(f"date;texte\n{date};feu\n")
    [call] = read_calls(tmp_path / "log.csv")
    assert (call.time, call.events[0].text) == (None, "feu")
    assert date in call.time_fault


@pytest.mark.parametrize(
    ("name", "times"),
    [
        ("month-first.jsonl", ["2026-03-04 14:05", "2026-03-13 09:30", "2026-04-05 23:59"]),
        ("date-with-midnight.csv", ["2026-03-04 14:05"]),
        ("old-date-alerte.csv", ["2019-03-04 14:05"]),
    ],
)
def test_the_dates_of_other_exports(name, times):
    assert [f"{call.time:%Y-%m-%d %H:%M}" for call in read_calls(FILES / name)] == times


def test_one_date_far_down_settles_the_order_for_the_whole_file(tmp_path):
    (tmp_path / "log.csv").write_text("date;texte\n" + "03/04/2026;feu\n" * 60 + "03/25/2026;feu\n")
    notes = Notes()
    assert {call.time.month for call in read_calls(tmp_path / "log.csv", notes=notes)} == {3}
    assert list(notes) == ["log.csv : dates lues avec le mois en premier (MM/JJ/AAAA)"]


def test_a_slip_does_not_turn_a_day_first_file(read):
    calls = read("date;texte\n03/04/2026;feu\n04/13/2026;feu\n14/04/2026;feu\n")
    assert [call[1] for call in calls] == [datetime(2026, 4, 3), None, datetime(2026, 4, 14)]


@pytest.mark.parametrize("names", ["Date de réception;Heure d'alerte", "DateAppel;call_time", "DT_DEBUT;HR_DEBUT"])
def test_any_name_for_the_date_but_that_of_another_event(read, names):
    [call] = read(f"Date de naissance;{names};Texte\n01/01/1980;04/03/2019;14:05;feu\n")
    assert call[1] == datetime(2019, 3, 4, 14, 5)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("arrêt du cœur", "iso8859_15"),
        ("ŒIL crevé, 5 €", "iso8859_15"),
        ("tombé il y a ½ heure", "cp1252"),
        ("arrêt du cœur, très pâle", "mac_roman"),
    ],
)
def test_code_pages_that_are_much_alike(read, text, encoding):
    assert read(f"N;Observations\n1;{text}\n".encode(encoding))[0][3] == [text]


@pytest.mark.parametrize("header", ["Motif;Observations", "Commune;Bilan"])
def test_an_ambiguous_column_lists_the_columns_and_the_option(read, header):
    with pytest.raises(ColumnNeeded, match=r"log.csv.*{}.*{}.*--column".format(*header.split(";"))):
        read(f"Export\n{header}\nfeu;au 3e\nchute;dans la rue\n")


@pytest.mark.parametrize(
    ("column", "texts"), [("OBSERVATIONS", ["au 3e"]), ("1", ["feu"]), (["motif", "observations"], ["feu", "au 3e"])]
)
def test_choosing_the_column(read, column, texts):
    assert read("Motif;Observations\nfeu;au 3e\n", column=column)[0][3] == texts


def test_an_unknown_column_is_named(read):
    with pytest.raises(ColumnNeeded, match="pas de colonne « récit »"):
        read(as_csv(), column="récit")


def test_bad_rows_are_numbered_and_the_others_kept(read):
    lines = ["texte;id", "feu;1", ";2", '"chute;3', "fuite;4", "a;b;5", "x" * 20_001 + ";6", '"noyade\nau lac";7']
    found = read("Titre\n" + "\n".join(lines))
    assert [call.row for call in found if isinstance(call, BadRow)] == [4, 5, 7, 8]
    assert [call[0] for call in found if not isinstance(call, BadRow)] == ["1", "4", "7"]


@pytest.mark.parametrize("header", ["", "Texte\n"])
def test_one_column_keeps_its_commas_and_needs_no_header(read, header):
    lines = ["feu, au 3e", "motif inconnu", "chute, rue Haute", "malaise, au sol"]
    assert [call[3] for call in read(header + "\n".join(lines))] == [[line] for line in lines]


def test_a_row_a_turn(tmp_path):
    (tmp_path / "log.csv").write_text("id;locuteur;texte\n1;Opérateur;Allô\n1;Appelant;un feu\n2;Appelant;une chute\n")
    calls = read_calls(tmp_path / "log.csv")
    assert [[event.speaker for event in call.events] for call in calls] == [["operator", "caller"], ["caller"]]


def rewritten(part, change):
    content = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(as_xlsx(ROWS))) as old, zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name.endswith(part) else old.read(name))
    return content.getvalue()


@pytest.mark.parametrize(
    ("part", "change", "cause"),
    [
        ("sheet2.xml", lambda xml: xml + b" " * 20_000_000, "trop volumineux"),
        ("sheet2.xml", lambda xml: xml.replace(b'<row r="3"', b'<row r="2000000000"'), "dépasse 1048576 lignes"),
        ("sheet2.xml", lambda xml: b'<!DOCTYPE x [<!ENTITY a "aaaa">]>' + xml, "pas un classeur XLSX lisible"),
        ("sheet2.xml", lambda xml: xml[:-60], "pas un classeur XLSX lisible"),
    ],
)
def test_a_workbook_cannot_unfold_without_bound(read, part, change, cause):
    with pytest.raises(UnreadableFile, match=cause):
        read(rewritten(part, change), "log.xlsx")


def test_a_wrong_declared_size_loses_no_row(read):
    assert read(rewritten("sheet2.xml", lambda xml: xml.replace(b"A1:D3", b"A1:A1")), "log.xlsx") == CLEAN


@pytest.mark.parametrize("name", ["TXT_TRANSCRIPTION", "Retranscription de l'appel", "callTranscript", "LIB_MOTIF"])
def test_a_header_that_only_holds_the_word(read, name):
    [call] = read(f"Export des transcriptions\nPoste;Statut transcription;{name}\nP3;validée;feu\n")
    assert call[3] == ["feu"]


@pytest.mark.parametrize("name", ["Retranscription de l'appel", "Transcription"])
def test_a_transcript_is_read_before_the_other_text_columns(read, name):
    calls = read(f"Réf.;Observations;{name}\n1;;feu\n2;RAS;chute\n")
    assert [call[3] for call in calls] == [["feu"], ["chute", "RAS"]]
