"""One turn of a drill. It changes the drill that it is given, and knows no storage and no clock."""

import re
from math import ceil

from assistant.dialogue import Assessor
from assistant.dialogue.conversation import Button, Reply
from assistant.drills import caller
from assistant.drills.hearing import hear, is_order
from assistant.drills.naming import Named, read_names
from assistant.drills.state import Drill, DrillCall
from assistant.errors import CtaError
from assistant.text import fold

HELP = (
    "Je joue l’appelant : posez vos questions et donnez vos consignes, avec vos mots. "
    "Annoncez « nature … » et « départ … » (code ou libellé, ou « aucun départ »), puis tapez « fin »."
)
HANG_UP, NEXT, STOP = Button("Raccrocher", "fin"), Button("Suite", "suite"), Button("Débriefing", "fin exercice")

_SENTENCE = re.compile(r"(?:[^.?!;\n]|\.(?=\d))+[.?!]*")
_TAKE = re.compile(r"(?:prendre |je prends )?(?:l )?(?:appel|ligne) (\d{1,3})")
_REPEAT = re.compile(r"se passe|repetez|je vous ecoute|de quoi s agit il|qu est ce qui \w+ arrive")
_COURTESY = re.compile(r"\b(?:bonjour|bonsoir|allo|merci|calm\w+|secours|pompiers|raccrochez|en ligne|d accord|ok)\b")
_MOST_ANSWERS = 4
_LONGEST_MESSAGE = 2000


def begin(drill: Drill) -> list[Reply]:
    """The title would give a trap away: it comes with the debrief."""
    return [Reply(f"L’exercice commence. {HELP}"), _quote(drill, drill.lines[0], drill.scenario.opening)]


def send_injects(drill: Drill, seconds: float) -> list[Reply]:
    """Those that are due, `seconds` after the start."""
    replies = []
    while drill.next_inject_at is not None and drill.next_inject_at <= seconds:
        inject = drill.scenario.injects[drill.injects_sent]
        drill.injects_sent += 1
        if inject.call is None:
            replies.append(Reply(f"{inject.sender} : « {inject.text} »"))
        else:
            line = next(line for line in drill.lines if line.rang_at is None)
            line.rang_at = seconds
            replies.append(Reply(f"L’appel {line.number} sonne.", [_pick_up(line.number)]))
    return replies


def play(drill: Drill, trainee: str, text: str, seconds: float, assessor: Assessor) -> list[Reply]:
    if len(text) > _LONGEST_MESSAGE:
        raise CtaError(f"Un message d’exercice compte au plus {_LONGEST_MESSAGE} caractères.")
    words, line = fold(text), _line_of(drill, trainee)
    if words == "suite":
        return _wind_on(drill, seconds)
    if taken := _TAKE.fullmatch(words):
        return _take(drill, trainee, int(taken[1]), seconds)
    if words in ("fin", "fin d appel", "raccrocher", "je raccroche", "termine", "terminer"):
        return _hang_up(drill, line)
    if line is None:
        return [_between_calls(drill)]
    return _talk(drill, line, text, seconds, assessor)


def _line_of(drill: Drill, trainee: str) -> DrillCall | None:
    """The call that a trainee took; or else, the first that the team is on."""
    number = drill.on_line.get(trainee)
    lines = drill.lines if number is None else [drill.lines[number - 1], *drill.lines]
    return next((line for line in lines if line.is_open and line.taken_at is not None), None)


def _wind_on(drill: Drill, seconds: float) -> list[Reply]:
    if drill.next_inject_at is None:
        return [Reply("Le scénario n’a plus d’événement à venir.", [STOP])]
    drill.skipped += ceil(drill.next_inject_at - seconds)
    return send_injects(drill, seconds)


def _take(drill: Drill, trainee: str, number: int, at: float) -> list[Reply]:
    line = next((line for line in drill.lines if line.number == number and line.is_open), None)
    if line is None:
        raise CtaError(f"L’appel {number} n’est pas en ligne.")
    drill.on_line[trainee] = number
    if line.taken_at is None:
        line.taken_at = at
    return [_quote(drill, line, drill.script(line).opening)]


def _hang_up(drill: Drill, line: DrillCall | None) -> list[Reply]:
    if line is not None:
        line.hung_up = True
    more_to_come = drill.next_inject_at is not None or bool(drill.scenario.casualties)
    drill.over = not any(other.is_open for other in drill.lines) and (line is None or not more_to_come)
    return [] if drill.over else [_between_calls(drill)]


def _between_calls(drill: Drill) -> Reply:
    if waiting := [line.number for line in drill.lines if line.is_open]:
        buttons = [_pick_up(number) for number in waiting]
        return Reply("Votre appel est terminé ; un autre est en ligne.", buttons)
    return Reply("Aucun appel en ligne. L’exercice continue.", [STOP] if drill.next_inject_at is None else [NEXT, STOP])


def _talk(drill: Drill, line: DrillCall, text: str, at: float, assessor: Assessor) -> list[Reply]:
    call, notes, subjects, instructed = drill.script(line), [], [], False
    for sentence in _SENTENCE.findall(text):
        try:
            named = read_names(sentence, assessor)
        except CtaError as error:
            notes.append(Reply(str(error)))
            continue
        heard = hear(sentence, call, assessor)
        if named.nature or named.departure:
            notes.append(_note(line, named, at, assessor))
            heard.instructions &= set(assessor.doctrine.attack.checklist)
        else:
            subjects += heard.asked
        line.given = dict.fromkeys(heard.instructions, at) | line.given
        if heard.instructions - set(assessor.doctrine.attack.checklist):
            instructed = True
        else:
            notes += [Reply(f"Noté : {assessor.doctrine.attack.checklist[id]}.") for id in sorted(heard.instructions)]
    subjects = list(dict.fromkeys(subjects))
    line.asked = dict.fromkeys(subjects[:_MOST_ANSWERS], at) | line.asked
    said = ["D’accord, j’ai compris."] if instructed else []
    said += [caller.say(name, call, line.key.facts, assessor.doctrine) for name in subjects[:_MOST_ANSWERS]]
    if len(subjects) > _MOST_ANSWERS:
        said.append("Doucement, une question à la fois !")
    if not said and not notes:
        said.append(_small_talk(text, call.opening))
    return ([_quote(drill, line, " ".join(dict.fromkeys(said)))] if said else []) + notes


def _small_talk(text: str, opening: str) -> str:
    if _REPEAT.search(fold(text)):
        return opening
    if "?" not in text and _COURTESY.search(fold(text)):
        return "Faites vite, s’il vous plaît."
    if is_order(text):
        return "Je ne vois pas bien ce que je dois faire. Vous pouvez préciser ?"
    return "Je ne comprends pas. Vous pouvez le dire autrement ?"


def _note(line: DrillCall, named: Named, at: float, assessor: Assessor) -> Reply:
    noted = []
    if named.nature:
        line.nature = named.nature
        noted.append(f"nature {named.nature} {' › '.join(assessor.doctrine.natures[named.nature].path)}")
    if named.departure:
        line.departure, line.departure_at = named.departure, at
        noted.append(f"départ {named.departure.label}")
    others = [Button(f"Plutôt {label}", code) for code, label in named.others]
    return Reply(f"Noté : {' ; '.join(noted)}.", [*others, HANG_UP] if line.nature and line.departure else others)


def _pick_up(number: int) -> Button:
    return Button(f"Prendre l’appel {number}", f"appel {number}")


def _quote(drill: Drill, line: DrillCall, words: str) -> Reply:
    return Reply(f"Appelant{f' {line.number}' if len(drill.lines) > 1 else ''} : « {words} »")
