"""Recognises the chat commands of an exercise."""

import re
from typing import Literal

from assistant.dialogue.conversation import command_of
from assistant.text import fold

Command = Literal["start", "list", "stop", "help", "table", "new_table", "undo", "new_call"]

_START = re.compile(r"(?:(?:lance[rz]?|commence[rz]?|demarre[rz]?|faire|nouvel) )?(?:un |l )?exercice(?: (.{1,80}))?")
_COMMANDS: dict[Command, str] = {
    "list": r"exercices|scenarios|(?:exercice )?liste(?: des (?:exercices|scenarios))?",
    "stop": r"(?:fin|stop|arret\w*|termine[rz]?|quitter) (?:de |d )?(?:l )?exercice"
    r"|exercice (?:fin|stop)|finex|debrief(?:ing)?",
    "help": r"aide exercice|exercice aide",
    "table": r"(?:le |imprimer le |imprimer )?bilan(?: des victimes| victimes| pma)?",
    "new_table": r"nouveau bilan",
    "new_call": r"nouvel appel",
    "start": _START.pattern,
}


def command_in(text: str) -> Command | None:
    """The exercise command that the whole message is, if any."""
    if (dialogue_command := command_of(text)) in ("help", "undo"):
        return "help" if dialogue_command == "help" else "undo"
    words = fold(text)
    return next((command for command, pattern in _COMMANDS.items() if re.fullmatch(pattern, words)), None)


def requested_scenario(text: str) -> str:
    """The words after « exercice », or an empty string."""
    start = _START.fullmatch(fold(text))
    return (start[1] or "") if start else ""
