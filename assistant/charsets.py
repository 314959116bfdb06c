"""Text from bytes, in the encodings that French offices save in."""

import codecs
import re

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
