"""How a fault in a doctrine file is worded."""

from collections.abc import Iterator

from pydantic import ValidationError

_SHAPE_FAULTS = {
    "missing": "ce champ manque",
    "extra_forbidden": "ce champ n’existe pas",
    "too_short": "la liste est vide",
    "too_long": "la liste dépasse {max_length} entrées",
    "literal_error": "attendu : {expected}",
    "pattern_regex": "cette expression régulière est illisible",
    "string_type": "un texte est attendu",
    "string_too_short": "ce texte est trop court",
    "string_too_long": "ce texte dépasse {max_length} caractères",
    "string_pattern_mismatch": "ce nom n’a pas la forme attendue",
    "tuple_type": "une liste est attendue, comme [A, B]",
    "list_type": "une liste est attendue, comme [A, B]",
    "dict_type": "des entrées nommées sont attendues",
    "model_type": "des champs nommés sont attendus",
    "bool_type": "yes ou no est attendu",
    "bool_parsing": "yes ou no est attendu",
    "int_type": "un nombre entier est attendu",
    "int_parsing": "un nombre entier est attendu",
    "int_from_float": "un nombre entier est attendu",
    "greater_than_equal": "le minimum est {ge}",
    "less_than_equal": "le maximum est {le}",
}


def fault_line(file: str, entry: str, fault: str) -> str:
    """A fault as the line "file : entry : fault", without the parts that are empty."""
    return " : ".join(filter(None, (file, entry, fault)))


def shape_faults(error: ValidationError, file: str | None = None) -> Iterator[str]:
    """Pydantic's errors as French fault lines. Without `file`, each top-level field is taken to name a file."""
    for fault in error.errors():
        path = [str(part) for part in fault["loc"]]
        name, entry = (file, path) if file else (f"{path[0]}.yml", path[1:])
        worded = _SHAPE_FAULTS.get(fault["type"], "").format_map(fault.get("ctx", {})).replace("' or '", "' ou '")
        yield fault_line(name, ".".join(entry), worded or fault["msg"].removeprefix("Value error, "))
