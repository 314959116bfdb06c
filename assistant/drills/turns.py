"""The turns of a drill. These functions change the drill that they are given, and use no storage and no clock."""

import re
from math import ceil

from assistant.dialogue import Assessor
from assistant.dialogue.conversation import Button, Reply
from assistant.drills import caller
from assistant.drills.announcements import Announcement, read_announcement
from assistant.drills.state import Drill, DrillCall
from assistant.drills.trainee_messages import interpret, is_order
from assistant.errors import CtaError
from assistant.text import fold

HELP = (
    "Je joue l’appelant : posez vos questions et donnez vos consignes, avec vos mots. "
    "Annoncez « nature … » et « départ … » (code ou libellé, ou « aucun départ »), puis tapez « fin »."
)
HANG_UP, NEXT, STOP = Button("Raccrocher", "fin"), Button("Suite", "suite"), Button("Débriefing", "fin exercice")

_SENTENCE = re.compile(r"(?:[^.?!;\n]|\.(?=\d))+[.?!]*")
_TAKE_CALL = re.compile(r"(?:prendre |je prends )?(?:l )?(?:appel|ligne) (\d{1,3})")
_REPEAT = re.compile(r"se passe|repetez|je vous ecoute|de quoi s agit il|qu est ce qui \w+ arrive")
_COURTESY = re.compile(r"\b(?:bonjour|bonsoir|allo|merci|calm\w+|secours|pompiers|raccrochez|en ligne|d accord|ok)\b")
_MOST_ANSWERS = 4
_LONGEST_MESSAGE = 2000


def begin(drill: Drill) -> list[Reply]:
    """The first replies of a drill. They leave out its title, which could give a trap away."""
    return [Reply(f"L’exercice commence. {HELP}"), _caller_says(drill, drill.lines[0], drill.scenario.opening)]


def send_injects(drill: Drill, seconds: float) -> list[Reply]:
    """Sends the injects that are due `seconds` after the start."""
    replies = []
    while drill.next_inject_at is not None and drill.next_inject_at <= seconds:
        inject = drill.scenario.injects[drill.injects_sent]
        drill.injects_sent += 1
        if inject.call is None:
            replies.append(Reply(f"{inject.sender} : « {inject.text} »"))
        else:
            call = next(call for call in drill.lines if call.rang_at is None)
            call.rang_at = seconds
            replies.append(Reply(f"L’appel {call.number} sonne.", [_pick_up_button(call.number)]))
    return replies


def take_turn(drill: Drill, trainee: str, text: str, seconds: float, assessor: Assessor) -> list[Reply]:
    """Applies a trainee's message, sent `seconds` after the start, and returns the replies."""
    if len(text) > _LONGEST_MESSAGE:
        raise CtaError(f"Un message d’exercice compte au plus {_LONGEST_MESSAGE} caractères.")
    words, call = fold(text), _current_call(drill, trainee)
    if words == "suite":
        return _skip_to_next_inject(drill, seconds)
    if taken := _TAKE_CALL.fullmatch(words):
        return _take_call(drill, trainee, int(taken[1]), seconds)
    if words in ("fin", "fin d appel", "raccrocher", "je raccroche", "termine", "terminer"):
        return _hang_up(drill, call)
    if call is None:
        return [_between_calls(drill)]
    return _talk(drill, call, text, seconds, assessor)


def _current_call(drill: Drill, trainee: str) -> DrillCall | None:
    """The call that a trainee took; or else, the first that the team is on."""
    number = drill.on_line.get(trainee)
    calls = drill.lines if number is None else [drill.lines[number - 1], *drill.lines]
    return next((call for call in calls if call.is_open and call.taken_at is not None), None)


def _skip_to_next_inject(drill: Drill, seconds: float) -> list[Reply]:
    if drill.next_inject_at is None:
        return [Reply("Le scénario n’a plus d’événement à venir.", [STOP])]
    drill.skipped += ceil(drill.next_inject_at - seconds)
    return send_injects(drill, seconds)


def _take_call(drill: Drill, trainee: str, number: int, at: float) -> list[Reply]:
    call = next((call for call in drill.lines if call.number == number and call.is_open), None)
    if call is None:
        raise CtaError(f"L’appel {number} n’est pas en ligne.")
    drill.on_line[trainee] = number
    if call.taken_at is None:
        call.taken_at = at
    return [_caller_says(drill, call, drill.script(call).opening)]


def _hang_up(drill: Drill, call: DrillCall | None) -> list[Reply]:
    if call is not None:
        call.hung_up = True
    more_to_come = drill.next_inject_at is not None or bool(drill.scenario.casualties)
    any_call_open = any(other.is_open for other in drill.lines)
    # Hanging up with no call on the line ends the drill, even if more was to come.
    drill.over = not any_call_open and (call is None or not more_to_come)
    return [] if drill.over else [_between_calls(drill)]


def _between_calls(drill: Drill) -> Reply:
    if waiting := [call.number for call in drill.lines if call.is_open]:
        buttons = [_pick_up_button(number) for number in waiting]
        return Reply("Votre appel est terminé ; un autre est en ligne.", buttons)
    return Reply("Aucun appel en ligne. L’exercice continue.", [STOP] if drill.next_inject_at is None else [NEXT, STOP])


def _talk(drill: Drill, call: DrillCall, text: str, at: float, assessor: Assessor) -> list[Reply]:
    """Records the questions, instructions and announcements of a message, and has the caller answer."""
    script, notes, subjects, instructed = drill.script(call), [], [], False
    for sentence in _SENTENCE.findall(text):
        try:
            announcement = read_announcement(sentence, assessor)
        except CtaError as error:
            notes.append(Reply(str(error)))
            continue
        meaning = interpret(sentence, script, assessor)
        if announcement.nature or announcement.departure:
            notes.append(_record_announcement(call, announcement, at, assessor))
            meaning.instructions &= set(assessor.doctrine.attack.checklist)
        else:
            subjects += meaning.asked
        call.given = dict.fromkeys(meaning.instructions, at) | call.given
        if meaning.instructions - set(assessor.doctrine.attack.checklist):
            instructed = True
        else:
            notes += [Reply(f"Noté : {assessor.doctrine.attack.checklist[id]}.") for id in sorted(meaning.instructions)]
    subjects = list(dict.fromkeys(subjects))
    call.asked = dict.fromkeys(subjects[:_MOST_ANSWERS], at) | call.asked
    said = ["D’accord, j’ai compris."] if instructed else []
    said += [caller.answer(name, script, call.key.facts, assessor.doctrine) for name in subjects[:_MOST_ANSWERS]]
    if len(subjects) > _MOST_ANSWERS:
        said.append("Doucement, une question à la fois !")
    if not said and not notes:
        said.append(_small_talk(text, script.opening))
    spoken = [_caller_says(drill, call, " ".join(dict.fromkeys(said)))] if said else []
    return spoken + notes


def _small_talk(text: str, opening: str) -> str:
    """What the caller says to a message with no known question or instruction."""
    if _REPEAT.search(fold(text)):
        return opening
    if "?" not in text and _COURTESY.search(fold(text)):
        return "Faites vite, s’il vous plaît."
    if is_order(text):
        return "Je ne vois pas bien ce que je dois faire. Vous pouvez préciser ?"
    return "Je ne comprends pas. Vous pouvez le dire autrement ?"


def _record_announcement(call: DrillCall, announcement: Announcement, at: float, assessor: Assessor) -> Reply:
    noted = []
    if announcement.nature:
        call.nature = announcement.nature
        noted.append(f"nature {announcement.nature} {' › '.join(assessor.doctrine.natures[announcement.nature].path)}")
    if announcement.departure:
        call.departure, call.departure_at = announcement.departure, at
        noted.append(f"départ {announcement.departure.label}")
    others = [Button(f"Plutôt {label}", code) for code, label in announcement.others]
    return Reply(f"Noté : {' ; '.join(noted)}.", [*others, HANG_UP] if call.nature and call.departure else others)


def _pick_up_button(number: int) -> Button:
    return Button(f"Prendre l’appel {number}", f"appel {number}")


def _caller_says(drill: Drill, call: DrillCall, words: str) -> Reply:
    return Reply(f"Appelant{f' {call.number}' if len(drill.lines) > 1 else ''} : « {words} »")
