"""How a fault in a doctrine file is worded."""

from pydantic import ValidationError

_SHAPE_FAULTS = {
    "missing": "ce champ manque",
    "extra_forbidden": "ce champ n’existe pas",
    "too_short": "la liste est vide",
    "string_type": "un texte est attendu",
    "string_pattern_mismatch": "ce nom n’a pas la forme attendue",
    "tuple_type": "une liste est attendue, comme [A, B]",
    "dict_type": "des entrées nommées sont attendues",
    "model_type": "des champs nommés sont attendus",
    "bool_type": "yes ou no est attendu",
    "bool_parsing": "yes ou no est attendu",
    "int_type": "un nombre entier est attendu",
    "int_parsing": "un nombre entier est attendu",
}


def located(file: str, entry: str, fault: str) -> str:
    return " : ".join(filter(None, (file, entry, fault)))


def shape_faults(error: ValidationError) -> list[str]:
    """For a model whose fields are named after files."""
    return [
        located(
            f"{fault['loc'][0]}.yml",
            ".".join(map(str, fault["loc"][1:])),
            _SHAPE_FAULTS.get(fault["type"], fault["msg"].removeprefix("Value error, ")),
        )
        for fault in error.errors()
    ]
