"""The nature and the departure, as a trainee names them: by code, by words of their label, or by engines."""

import re
from dataclasses import dataclass, field

from assistant.dialogue import Assessor
from assistant.dialogue.events import Utterance
from assistant.doctrine import Doctrine
from assistant.doctrine.model import NO_DEPARTURE
from assistant.drills.state import Dispatch
from assistant.errors import CtaError
from assistant.text import fold

_C_CODE = re.compile(r"\bc ?(\d\d) ?(\d\d) ?(\d\d)\b")
_NATURE = re.compile(r"^(?:la )?nature (?:de fait )?(?:est |c est )?(.+?)(?= (?:et )?(?:le )?depart\b|$)")
_DEPARTURE = re.compile(
    r"(?:^(?:le |code )?|(?<= ))depart (?:type )?(?:est |c est )?(?!de feu)(.+?)(?= (?:et )?nature\b|$)"
)
_SENDING = re.compile(r"\b(?:engage[rz]?|envoie|envoyer|declenche|fais partir)\b")
_NOTHING = re.compile(
    r"\b(?:(?:aucun|pas de|pas d|sans) (?:depart|engin)|depart (?:aucun|none|non|samu|police)"
    r"|(?:transf|transm|renvoi|orient|bascul)\w* (?:\w+ ){0,3}(?:samu|15|police|17))\b"
)
_OTHERS_OFFERED = 3


@dataclass
class Named:
    nature: str | None = None
    departure: Dispatch | None = None
    # What else the words might have meant: a code and its label.
    others: list[tuple[str, str]] = field(default_factory=list)


def read_names(sentence: str, assessor: Assessor) -> Named:
    words, doctrine, named = fold(sentence), assessor.doctrine, Named()
    if "?" in sentence:
        return named
    if code := _C_CODE.search(words):
        named.nature = "C" + ".".join(code.groups())
        if named.nature not in doctrine.natures:
            raise CtaError(f"La nature {named.nature} n’existe pas.")
    elif wanted := _NATURE.search(words):
        named.nature = _first(
            _natures(wanted[1], assessor), named, "Nature introuvable. Exemple : « nature C04.02.01 »."
        )
    named.departure = _departure(_C_CODE.sub("", words).strip(), doctrine, named)
    return named


def dispatch(code: str, doctrine: Doctrine) -> Dispatch:
    departure = doctrine.departures[code]
    engines = [need.code for need in departure.engines for _ in range(need.count)]
    return Dispatch(code=code, label=f"{code} {departure.label}", engines=engines)


def _departure(words: str, doctrine: Doctrine, named: Named) -> Dispatch | None:
    if _NOTHING.search(words):
        return Dispatch(code=NO_DEPARTURE, label="aucun engin")
    wanted, tokens = _DEPARTURE.search(words), words.upper().split()
    codes = [token for token in tokens if token in doctrine.departures]
    announced = wanted or _SENDING.search(words)
    if codes and (announced or named.nature or len(tokens) <= 2):
        return dispatch(codes[0], doctrine)
    if engines := _engines(tokens, doctrine) if announced else []:
        return Dispatch(label=", ".join(engines), engines=engines)
    if wanted and (wanted.start() == 0 or named.nature):
        hits = [(hit.code, hit.label) for hit in doctrine.search(wanted[1], 40) if hit.kind == "departure"]
        hint = "Départ introuvable. Exemples : « départ 3340 », « départ feu de cave », « aucun départ »."
        return dispatch(_first([] if wanted[1].isdigit() else hits, named, hint), doctrine)
    return None


def _engines(tokens: list[str], doctrine: Doctrine) -> list[str]:
    codes = {name: code for code, engine in doctrine.engines.items() for name in (code, *engine.aliases)}
    codes |= {code: code for code in doctrine.groups}
    counts = {str(count): count for count in range(2, 10)} | {"DEUX": 2, "TROIS": 3}
    pairs = zip(["", *tokens], tokens, strict=False)
    return [codes[token] for before, token in pairs if token in codes for _ in range(counts.get(before, 1))]


def _natures(words: str, assessor: Assessor) -> list[tuple[str, str]]:
    """A label typed in full is taken at its word. « feu d'appartement » is no label, and is left to the model."""
    natures = assessor.doctrine.natures
    found = [hit.code for hit in assessor.doctrine.search(words, 40) if hit.kind == "nature"]
    exact = [code for code in found if fold(natures[code].label) == words]
    read = assessor.assess([Utterance(text=words)]).nature
    codes = dict.fromkeys([*exact, *([read.code] if read else []), *found])
    return [(code, " › ".join(natures[code].path)) for code in codes]


def _first(candidates: list[tuple[str, str]], named: Named, hint: str) -> str:
    if not candidates:
        raise CtaError(hint)
    named.others += candidates[1 : 1 + _OTHERS_OFFERED]
    return candidates[0][0]
