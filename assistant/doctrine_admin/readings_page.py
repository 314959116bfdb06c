"""docs/to-confirm.md, or the same page for what a service has not confirmed yet."""

from collections.abc import Iterable
from itertools import groupby

from assistant.doctrine.readings import ReadingToConfirm

_OPENING = """\
# What a fire service must confirm

These entries of `domain/` are our reading, not a source's. A proposal that rests on one carries a mark until an
administrator confirms it at `/doctrine/a-confirmer`; [doctrine.md](doctrine.md) says how to change one instead.

This page is written by `cta doctrine to-confirm --shipped > docs/to-confirm.md`.
"""


def readings_page(readings: Iterable[ReadingToConfirm]) -> str:
    """The entries to confirm as a Markdown page, with one table for each file."""
    lines = [_OPENING]
    for file, group in groupby(readings, lambda reading: reading.file):
        lines += [f"## {file}", "", "| entry | says | why it is to confirm |", "| --- | --- | --- |"]
        for reading in group:
            cells = (f"`{reading.name}`" if reading.name else "the whole file", reading.title, reading.reason)
            lines.append("| " + " | ".join(" ".join(cell.replace("|", r"\|").split()) for cell in cells) + " |")
        lines.append("")
    return "\n".join(lines).rstrip() + "\n"
