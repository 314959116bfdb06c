"""Reads the nature and the departure that a trainee announces: by code, by words of their label, or by engines."""

import re
from dataclasses import dataclass, field

from assistant.dialogue import Assessor
from assistant.dialogue.events import Utterance
from assistant.doctrine import Doctrine
from assistant.doctrine.model import NO_DEPARTURE
from assistant.drills.state import AnnouncedDeparture
from assistant.errors import CtaError
from assistant.text import fold

_C_CODE = re.compile(r"\bc ?(\d\d) ?(\d\d) ?(\d\d)\b")
_NATURE = re.compile(r"^(?:la )?nature (?:de fait )?(?:est |c est )?(.+?)(?= (?:et )?(?:le )?depart\b|$)")
_DEPARTURE = re.compile(
    r"(?:^(?:le |code )?|(?<= ))depart (?:type )?(?:est |c est )?(?!de feu)(.+?)(?= (?:et )?nature\b|$)"
)
_SENDING = re.compile(r"\b(?:engage[rz]?|envoie|envoyer|declenche|fais partir)\b")
_NO_ENGINE = re.compile(
    r"\b(?:(?:aucun|pas de|pas d|sans) (?:depart|engin)|depart (?:aucun|none|non|samu|police)"
    r"|(?:transf|transm|renvoi|orient|bascul)\w* (?:\w+ ){0,3}(?:samu|15|police|17))\b"
)
_OTHERS_OFFERED = 3


@dataclass
class Announcement:
    """The nature and the departure announced in one sentence. Either may be missing."""

    nature: str | None = None
    departure: AnnouncedDeparture | None = None
    # The code and label of each other thing that the words might have meant.
    others: list[tuple[str, str]] = field(default_factory=list)


def read_announcement(sentence: str, assessor: Assessor) -> Announcement:
    """What a sentence announces. Raises CtaError if it names a nature or departure that cannot be found."""
    words, doctrine, announcement = fold(sentence), assessor.doctrine, Announcement()
    if "?" in sentence:
        return announcement
    if code := _C_CODE.search(words):
        announcement.nature = "C" + ".".join(code.groups())
        if announcement.nature not in doctrine.natures:
            raise CtaError(f"La nature {announcement.nature} n’existe pas.")
    elif wanted := _NATURE.search(words):
        announcement.nature = _pick_first(
            _candidate_natures(wanted[1], assessor), announcement, "Nature introuvable. Exemple : « nature C04.02.01 »."
        )
    announcement.departure = _read_departure(_C_CODE.sub("", words).strip(), doctrine, announcement)
    return announcement


def _departure_by_code(code: str, doctrine: Doctrine) -> AnnouncedDeparture:
    departure = doctrine.departures[code]
    engines = [requirement.code for requirement in departure.engines for _ in range(requirement.count)]
    return AnnouncedDeparture(code=code, label=f"{code} {departure.label}", engines=engines)


def _read_departure(words: str, doctrine: Doctrine, announcement: Announcement) -> AnnouncedDeparture | None:
    if _NO_ENGINE.search(words):
        return AnnouncedDeparture(code=NO_DEPARTURE, label="aucun engin")
    wanted, tokens = _DEPARTURE.search(words), words.upper().split()
    codes = [token for token in tokens if token in doctrine.departures]
    has_keyword = wanted or _SENDING.search(words)
    if codes and (has_keyword or announcement.nature or len(tokens) <= 2):
        return _departure_by_code(codes[0], doctrine)
    if engines := _read_engines(tokens, doctrine) if has_keyword else []:
        return AnnouncedDeparture(label=", ".join(engines), engines=engines)
    if wanted and (wanted.start() == 0 or announcement.nature):
        hits = [(hit.code, hit.label) for hit in doctrine.search(wanted[1], 40) if hit.kind == "departure"]
        hint = "Départ introuvable. Exemples : « départ 3340 », « départ feu de cave », « aucun départ »."
        return _departure_by_code(_pick_first([] if wanted[1].isdigit() else hits, announcement, hint), doctrine)
    return None


def _read_engines(tokens: list[str], doctrine: Doctrine) -> list[str]:
    codes = {name: code for code, engine in doctrine.engines.items() for name in (code, *engine.aliases)}
    codes |= {code: code for code in doctrine.groups}
    counts = {str(count): count for count in range(2, 10)} | {"DEUX": 2, "TROIS": 3}
    pairs = zip(["", *tokens], tokens, strict=False)
    return [codes[token] for before, token in pairs if token in codes for _ in range(counts.get(before, 1))]


def _candidate_natures(words: str, assessor: Assessor) -> list[tuple[str, str]]:
    """The codes and labels that `words` may mean: exact labels, then the model's choice, then search hits."""
    natures = assessor.doctrine.natures
    found = [hit.code for hit in assessor.doctrine.search(words, 40) if hit.kind == "nature"]
    exact = [code for code in found if fold(natures[code].label) == words]
    predicted = assessor.assess([Utterance(text=words)]).nature
    codes = dict.fromkeys([*exact, *([predicted.code] if predicted else []), *found])
    return [(code, " › ".join(natures[code].path)) for code in codes]


def _pick_first(candidates: list[tuple[str, str]], announcement: Announcement, hint: str) -> str:
    """The first candidate's code. The next few are added to the announcement, to be offered instead."""
    if not candidates:
        raise CtaError(hint)
    announcement.others += candidates[1 : 1 + _OTHERS_OFFERED]
    return candidates[0][0]
