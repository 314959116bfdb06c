"""The lines of a text file, whatever its encoding and line ends."""

import re
from collections.abc import Iterator
from pathlib import Path

from assistant.call_logs.entries import LogError
from assistant.charsets import code_page_of, decode_narrow, wide_encoding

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
        raise LogError("ce fichier n’est ni un texte, ni un classeur XLSX, ni un enregistrement.")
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
