"""Rewrites the two derived files that ship: the communes with their keys, and the ordinary words."""

import csv
import gzip
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from assistant import paths
from assistant.places import communes
from assistant.places.vocabulary import ORDINARY_WORDS
from assistant.text import fold

_ADDRESS = re.compile(r"\[[^\]]*\]\(address\)")
_LABEL = re.compile(r"\]\([^)]*\)")
_ARRONDISSEMENTS = {"751": "75056", "693": "69123", "132": "13055"}
_FEWEST_USES = 2


def ordinary_words() -> list[str]:
    """The words that our calls and phrases use outside addresses, and seldom with a capital."""
    lower: Counter[str] = Counter()
    capitalised: Counter[str] = Counter()
    for line in _training_lines():
        for word in re.finditer(r"[^\W\d_]+", line):
            opens_sentence = not line[: word.start()].strip(' ["«')[-1:].strip(".!?")
            if word[0].islower():
                lower[fold(word[0])] += 1
            elif word[0].istitle() and not opens_sentence:
                capitalised[fold(word[0])] += 1
    return sorted(word for word, uses in lower.items() if uses >= max(_FEWEST_USES, 3 * capitalised[word]))


def _training_lines() -> Iterator[str]:
    for file in (paths.NLU / "calls").glob("*.txt"):
        lines = file.read_text(encoding="utf-8").splitlines()
        yield from (_LABEL.sub("", _ADDRESS.sub("", line[3:])) for line in lines if line[:1] in ("C", "O"))
    for file in (paths.NLU / "phrases").glob("*.yml"):
        lines = file.read_text(encoding="utf-8").splitlines()
        yield from (line[6:] for line in lines if line.startswith("    - "))


def published_communes(file: Path) -> Iterator[list[str]]:
    """Our columns but the key, from Etalab's list joined to La Poste's coordinates."""
    rows = list(csv.DictReader(gzip.decompress(file.read_bytes()).decode().splitlines(), delimiter=";"))
    parts: dict[str, list[str]] = defaultdict(list)
    for row in rows:
        if row["type"] == "arrondissement-municipal":
            row["chef_lieu"] = _ARRONDISSEMENTS[row["code"][:3]]
        parts[row["chef_lieu"]].append(row["code"])
    for row in rows:
        others = [] if row["chef_lieu"] else [*row["anciens_codes"].split("|"), *parts[row["code"]]]
        yield [
            *(row["code"], row["nom"], row["chef_lieu"], " ".join(sorted(set(others) - {"", row["code"]}))),
            *(row["codes_postaux"].replace("|", " "), row["population"]),
            *(f"{float(row[axis]):.4f}" if row[axis] else "" for axis in ("lat", "lon")),
        ]


def shipped_communes() -> list[list[str]]:
    return [line.split(";")[1:] for line in gzip.decompress(communes.FILE.read_bytes()).decode().splitlines()[1:]]


def main(arguments: list[str]) -> None:
    ORDINARY_WORDS.write_text("\n".join(ordinary_words()) + "\n", encoding="utf-8")
    rows = list(published_communes(Path(arguments[0]))) if arguments else shipped_communes()
    lines = [";".join(communes.COLUMNS), *(";".join([communes.name_key(row[1]), *row]) for row in rows)]
    communes.FILE.write_bytes(gzip.compress("\n".join(lines).encode(), mtime=0))


if __name__ == "__main__":
    main(sys.argv[1:])
