"""Text from bytes and files, in the encodings and line ends that French offices save in."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path

from assistant.errors import UnreadableFile

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# Each is told by its byte for "é", the commonest accent of French. The first wins a tie.
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_STRAY = re.compile("[\udc80-\udcff]")


def decode_text(content: bytes) -> str:
    wide = wide_encoding(content)
    return content.decode(wide, errors="replace") if wide else decode_narrow(content, code_page_of(content))


def code_page_of(head: bytes) -> str:
    return max(_CODE_PAGES, key=lambda name: head.count("é".encode(name)))


def wide_encoding(head: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) * 0.4 and min(even, odd) < len(head) * 0.05:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def decode_narrow(line: bytes, code_page: str) -> str:
    """UTF-8, with any stray byte read in the code page; all in the code page when such bytes are the rule."""
    text = line.decode(errors="surrogateescape")
    strays = len(_STRAY.findall(text))
    if strays and strays > len(line) - len(text):
        return line.removeprefix(codecs.BOM_UTF8).decode(code_page, errors="replace")
    return _STRAY.sub(lambda stray: stray[0].encode(errors="surrogateescape").decode(code_page, "replace"), text)


# Longer lines are cut there, so that memory stays bounded. What is left is still too long to pass for a call.
MAX_LINE_LENGTH = 1_000_000
_HEAD_BYTES = 65_536
_COLOUR = re.compile("\x1b\\[[0-9;]*m")
_CONTROLS = bytes([*range(9), *range(14, 26), *range(28, 32)])


def text_lines(path: Path) -> Iterator[str]:
    """Each with its line end, as "\\n"."""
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
            yield _COLOUR.sub("", text).lstrip("\ufeff").rstrip("\x1a")


def _is_binary(head: bytes) -> bool:
    controls = len(head) - len(head.translate(None, _CONTROLS))
    return head.startswith((b"%PDF", b"{\\rtf")) or controls > 2 + len(head) // 50
