"""Text from bytes and files, in the encodings and line ends that French offices save in."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path

from assistant.errors import UnreadableFile

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# A code page is recognised by its bytes for the signs of French, "é" above all. The first wins a tie.
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_FRENCH_SIGNS = "éééèêàçôîûœÉ’…–“”«»"
# ISO-8859-15 has "œ", "Œ" and "€" where Windows-1252 has "½", "¼" and "¤".
_LATIN_9 = re.compile(rb"[\xbc\xbd][uidsUIDS]|\d ?\xa4")
_WINDOWS_ONLY = re.compile(rb"[\x80-\x9f]")
_NON_UTF8_BYTE = re.compile("[\udc80-\udcff]")
# Longer lines are cut to this, to bound memory. A cut line is still too long to be taken for a call.
MAX_LINE_LENGTH = 1_000_000
_HEAD_BYTES = 65_536
_ANSI_COLOUR = re.compile("\x1b\\[[0-9;]*m")
_CONTROL_BYTES = bytes([*range(9), *range(14, 26), *range(28, 32)])


def decode_text(content: bytes) -> str:
    """The text of some bytes, whose encoding is guessed."""
    wide = wide_encoding(content)
    return content.decode(wide, errors="replace") if wide else decode_narrow(content, code_page_of(content))


def code_page_of(head: bytes) -> str:
    """The likeliest 8-bit code page of a file that starts with these bytes."""
    stray = "".join(_NON_UTF8_BYTE.findall(head.decode(errors="surrogateescape"))).encode(errors="surrogateescape")
    return max(_CODE_PAGES, key=lambda name: sum(map(stray.count, _FRENCH_SIGNS.encode(name, "ignore"))))


def wide_encoding(head: bytes) -> str | None:
    """The UTF-16 or UTF-32 encoding of a file that starts with these bytes, or None if it is neither."""
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if head.startswith(mark):
            return encoding
    # Without a mark, French in UTF-16 shows as a zero in every other byte.
    even_zeros, odd_zeros = head[::2].count(0), head[1::2].count(0)
    if max(even_zeros, odd_zeros) > len(head) * 0.4 and min(even_zeros, odd_zeros) < len(head) * 0.05:
        return "utf-16-be" if even_zeros > odd_zeros else "utf-16-le"
    return None


def decode_narrow(line: bytes, code_page: str) -> str:
    """Decodes as UTF-8, reading invalid bytes in the code page. If those prevail, reads all in the code page."""
    text = line.decode(errors="surrogateescape")
    invalid_bytes = len(_NON_UTF8_BYTE.findall(text))
    utf8_continuation_bytes = len(line) - len(text)
    if invalid_bytes and code_page == "cp1252" and _LATIN_9.search(line) and not _WINDOWS_ONLY.search(line):
        code_page = "iso8859_15"
    if invalid_bytes and invalid_bytes > utf8_continuation_bytes:
        return line.removeprefix(codecs.BOM_UTF8).decode(code_page, errors="replace")
    return _NON_UTF8_BYTE.sub(lambda byte: byte[0].encode(errors="surrogateescape").decode(code_page, "replace"), text)


def text_lines(path: Path) -> Iterator[str]:
    """The decoded lines of a text file, with line ends as "\\n". Raises UnreadableFile for a binary file."""
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
    wide = wide_encoding(head)
    if not wide and _is_binary(head):
        raise UnreadableFile("ce fichier n’est ni un texte, ni un classeur XLSX, ni un enregistrement.")
    code_page = code_page_of(head)
    # Latin-1 keeps the bytes, to be decoded line by line: logs pasted together may mix encodings.
    with path.open(encoding=wide or "latin-1", errors="replace") as file:
        while line := file.readline(MAX_LINE_LENGTH):
            rest = line
            while rest and not rest.endswith("\n"):
                rest = file.readline(MAX_LINE_LENGTH)
            text = line if wide else decode_narrow(line.encode("latin-1"), code_page)
            yield _ANSI_COLOUR.sub("", text).lstrip("\ufeff").rstrip("\x1a")


def _is_binary(head: bytes) -> bool:
    controls = len(head) - len(head.translate(None, _CONTROL_BYTES))
    return head.startswith((b"%PDF", b"{\\rtf")) or controls > 2 + len(head) // 50
