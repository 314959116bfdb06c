"""What a reader left out of a file or had to guess, for the summary. No word of a file is dropped in silence."""

from collections.abc import Iterator, Sequence

from assistant.spreadsheets.csv_rows import Row

# More than a sheet has columns, so that only a long list of lines or speakers is cut.
_MAX_LISTED = 300
_MAX_NAME_LENGTH = 60


class Notes:
    """Lines of a summary, in French: "mars.csv : colonnes non lues : « Commune », « Étage »"."""

    def __init__(self) -> None:
        self._items: dict[tuple[str, str], dict[str, None]] = {}

    def __iter__(self) -> Iterator[str]:
        for (source, heading), items in self._items.items():
            listed = [item for item in items if item]
            more = f" et {len(listed) - _MAX_LISTED} autres" if len(listed) > _MAX_LISTED else ""
            yield " : ".join(filter(None, (source, heading, ", ".join(listed[:_MAX_LISTED]) + more)))

    def add(self, source: str, heading: str, item: str = "") -> None:
        """Lists an item under a heading, once."""
        self._items.setdefault((source, heading), {})[item] = None

    def skip_sheet(self, source: str, name: str) -> None:
        self.add(source, "feuilles non lues", quoted(name))

    def skip_line(self, source: str, number: int, text: str) -> None:
        """Names a line that is not read, if it holds a word."""
        if any(map(str.isalnum, text)) and not text.lower().startswith("sep="):
            self.add(source, "lignes non lues", f"{number} {quoted(text)}")

    def skip_rows(self, source: str, rows: Sequence[Row]) -> None:
        for row in rows:
            self.skip_line(source, row.number, row.fault or " ".join(row.cells))

    def skip_cells(self, source: str, names: Sequence[str], cells: Sequence[str], read: set[int]) -> None:
        """Names the columns in which a row holds something, but for those whose index is in `read`."""
        for index, cell in enumerate(cells):
            if index not in read and cell.strip():
                name = names[index] if index < len(names) else ""
                self.add(source, "colonnes non lues", quoted(name) if name else f"n° {index + 1} (sans titre)")


def quoted(text: str) -> str:
    """The start of a text in French quotes, without the control characters that a terminal would obey."""
    words = " ".join("".join(each if each.isprintable() else " " for each in text[:200]).split())
    return f"« {words[:_MAX_NAME_LENGTH]}{'…' if len(words) > _MAX_NAME_LENGTH else ''} »"
