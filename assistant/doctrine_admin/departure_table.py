"""The departures as rows of a spreadsheet, and an edited spreadsheet as a service's departures.yml."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import yaml

from assistant.doctrine.describing import say_engines
from assistant.doctrine.entries import Departure, parse_engine_requirement
from assistant.doctrine.loading import merged_sources
from assistant.doctrine.model import Doctrine
from assistant.doctrine.yaml_file import DoctrineError, parse_yaml
from assistant.text import fold

CODE, LABEL, ENGINES, REMARKS, APPLIED, MANUAL = HEADERS = (
    "Code",
    "Libellé",
    "Engins",
    "Remarques",
    "Remarques appliquées",
    "Manuel",
)
_YES_NO = dict.fromkeys(("oui", "o", "x", "yes", "vrai", "true", "1"), True) | dict.fromkeys(
    ("non", "n", "no", "faux", "false", "0"), False
)
_PREAMBLE = "# Written from a spreadsheet. Each entry replaces the shipped departure of that code.\n"

# Where a row is, and its cells under the names of HEADERS. A column that is absent changes nothing.
TableRow = tuple[str, Mapping[str, str]]


def table_rows(doctrine: Doctrine) -> list[tuple[str, ...]]:
    """One row for each departure, in the order of HEADERS."""
    return [
        (
            code,
            departure.label,
            say_engines(departure.engines),
            "\n".join(remark.text for remark in departure.remarks if not remark.when),
            "\n".join(remark.text for remark in departure.remarks if remark.when),
            "oui" if departure.manual else "non",
        )
        for code, departure in doctrine.departures.items()
    ]


def own_files_with(rows: Iterable[TableRow], own: Mapping[str, str], doctrine: Doctrine) -> dict[str, str]:
    """The service's files `own`, with the rows that differ from `doctrine`. A departure with no row stays as it is."""
    current = {str(code): entry for code, entry in merged_sources(own)["departures"].items()}
    codes = {code.upper(): code for code in current}
    changed, faults, seen = {}, [], set()
    for where, cells in rows:
        typed = re.sub(r"[.,]0+$|\s", "", cells[CODE]).upper()  # a spreadsheet may write 3310 as "3 310,00"
        code = codes.get(typed, typed)
        try:
            if not re.fullmatch(r"[\w.-]{1,64}", code) or code in seen:
                raise ValueError(f"le code « {code[:20]} » est {'écrit deux fois' if code in seen else 'illisible'}")
            seen.add(code)
            if entry := _edited_entry(cells, current.get(code), doctrine):
                changed[code] = entry
        except ValueError as error:
            faults.append(f"{where} : {error}")
    if faults:
        raise DoctrineError("\n".join(faults))
    if not changed:
        return dict(own)
    written = parse_yaml(own.get("departures", "").encode(), "departures.yml") or {}
    entries = {str(code): entry for code, entry in written.items()} | changed
    text = yaml.safe_dump(entries, allow_unicode=True, sort_keys=False, default_flow_style=None, width=120)
    return {**own, "departures": _PREAMBLE + text}


def _edited_entry(cells: Mapping[str, str], old: dict[str, Any] | None, doctrine: Doctrine) -> dict[str, Any] | None:
    """The entry that a row gives, or None when it is the old one."""
    entry = dict(old or {"manual": True})  # no rule leads to a new code yet
    entry["label"] = " ".join(cells.get(LABEL, entry.get("label", "")).split())
    entry["engines"] = _engines(cells[ENGINES], doctrine)
    entry["remarks"] = _remarks(cells, entry.get("remarks", []))
    if not entry["label"] or not entry["engines"]:
        raise ValueError(f"la colonne « {ENGINES if entry['label'] else LABEL} » est vide")
    if manual := fold(cells.get(MANUAL, "")):
        if manual not in _YES_NO:
            raise ValueError(f"la colonne « {MANUAL} » vaut oui ou non")
        entry["manual"] = _YES_NO[manual]
    before = old and Departure.model_validate(old)
    after = Departure.model_validate(entry)
    if before and dict(before) == dict(after):
        return None
    if before and before.engines != after.engines:  # the service chose these engines: nothing is left to confirm
        entry.pop("to_confirm", None)
    return {field: value for field, value in entry.items() if value}


def _engines(written: str, doctrine: Doctrine) -> list[str]:
    """The engines of a cell, written as departures.yml writes them."""
    names = {alias.upper(): code for code, engine in doctrine.engines.items() for alias in engine.aliases}
    names |= {code.upper(): code for code in (*doctrine.engines, *doctrine.groups)}
    requirements = []
    for part in filter(str.strip, re.split(r"[,;+\n]| et | ET ", written)):
        if "/" in part:  # services write it for "or" as well as for "and"
            listed = [name.strip() for name in re.split(r"(?i)et/ou|/", part) if name.strip()]
            either, both = " ou ".join(listed), ", ".join(listed)
            raise ValueError(f"« {part.strip()} » : l’un ou l’autre, ou les deux ? Écrivez « {either} » ou « {both} »")
        counted = re.sub(r"^\s*(\d+)\s*[X×]?\s*", r"\1 ", " ".join(part.upper().split()))
        requirement = parse_engine_requirement(counted.replace(" OU ", " ou "))
        if unknown := [name for name in (requirement.code, *requirement.alternatives) if name not in names]:
            raise ValueError(f"engin inconnu « {unknown[0]} » : déclarez-le dans engines.yml")
        options = " ou ".join(names[name] for name in (requirement.code, *requirement.alternatives))
        requirements.append(f"{requirement.count} {options}" if requirement.count > 1 else options)
    return requirements


def _remarks(cells: Mapping[str, str], old: Sequence[dict[str, Any]]) -> list[dict[str, Any]]:
    """A row's remarks. One whose words are unchanged keeps its place, its condition and its `to_confirm`."""
    kept, added = list(old), []
    for column, applied in ((REMARKS, False), (APPLIED, True)):
        if column not in cells:
            continue
        lines = {fold(line): line.strip() for line in cells[column].splitlines() if line.strip()}
        known = {fold(str(remark["text"])) for remark in old if ("when" in remark) == applied}
        kept = [remark for remark in kept if ("when" in remark) != applied or fold(str(remark["text"])) in lines]
        new = [{"text": line} for folded, line in lines.items() if folded not in known]
        if applied and new:
            raise ValueError("une remarque appliquée peut être retirée ici, mais s’écrit dans departures.yml")
        added += new
    return kept + added
