"""Finds how to get in and whom to call back: building, stairs, floor, door code, name and telephone number."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from assistant.places.mentions import Sentence
from assistant.places.vocabulary import vocabulary

_FEWEST_DIGITS, _MOST_DIGITS = 9, 14
_HIGHEST_FLOOR = 60
_BUILDINGS = ("immeuble", "batiment", "maison", "pavillon")
_PLAINLY_TYPED = re.compile(r"\+?\d[\d .\-/\u00a0]*")
# Between a word and its value: "le code c'est le 1245".
_BEFORE_A_VALUE = ("c", "est", "le", "la", "numero", "n", "de", "au", "nom")


class Detail(NamedTuple):
    fact: str
    value: int | str
    start: int
    end: int


def find_contact(sentence: Sentence, digits_so_far: str = "") -> list[Detail]:
    """Their words are taken, so that they are read as nothing else. `digits_so_far` start a number said in pieces."""
    return [*_phone_numbers(sentence, digits_so_far), *_floors(sentence), *_access(sentence)]


def unfinished_phone_number(sentence: Sentence, digits_so_far: str) -> str:
    """The digits that end the turn, if they start a French number and are too few for one."""
    runs = list(_number_runs(sentence))
    if not runs or runs[-1].stop < len(sentence):
        return ""
    digits = "".join(sentence.texts[runs[-1].start :]).replace("un", "1")
    digits = digits if digits.startswith("0") else digits_so_far and digits_so_far + digits
    return digits if len(digits) < 10 else ""


def _number_runs(sentence: Sentence) -> Iterator[range]:
    first = None
    for position in range(len(sentence) + 1):
        is_digit = sentence.is_free(position) and (
            sentence.words[position].is_number or (first is not None and sentence.texts[position] == "un")
        )
        if is_digit and first is None:
            first = position
        elif not is_digit and first is not None:
            yield range(first, position)
            first = None


def _phone_numbers(sentence: Sentence, digits_so_far: str) -> Iterator[Detail]:
    """A run of numbers may hold a house number or an age too, before or after."""
    for run in list(_number_runs(sentence)):
        for first in run[:_MOST_DIGITS]:
            word = sentence.words[first]
            # No country's code starts with 0: "il ne respire plus, 06..."
            follows_plus = word.gap.rstrip().endswith("+") or sentence.text_at(first - 1) == "plus"
            has_plus = follows_plus and word.text[0] != "0"
            lead = "+" if has_plus else digits_so_far if first == run.start and word.text[0] != "0" else ""
            if (lead or word.text[0] == "0") and (found := _phone_number_from(sentence, range(first, run.stop), lead)):
                yield found
                break


def _phone_number_from(sentence: Sentence, run: range, lead: str) -> Detail | None:
    digits = lead
    for last in run:
        digits += sentence.texts[last].replace("un", "1")
        if len(digits) > _MOST_DIGITS:
            break
        if len(digits) >= _FEWEST_DIGITS and (usual := _usual_form(digits)):
            sentence.taken.update(range(run.start, last + 1))
            start = (
                sentence.source.rfind("+", 0, sentence.words[run.start].start)
                if "+" in sentence.words[run.start].gap
                else sentence.words[run.start].start
            )
            typed = sentence.source[start : sentence.words[last].end]
            is_plain = (
                _PLAINLY_TYPED.fullmatch(typed)
                and lead in ("", "+")
                and re.sub(r"\D", "", typed).endswith(re.sub(r"\D", "", usual)[-9:])
                and not re.match(r"0 |\+330", typed)
            )
            return Detail("phone", typed if is_plain else usual, start, sentence.words[last].end)
    return None


def _usual_form(digits: str) -> str | None:
    """As a number is written in France, or None if these digits are no whole number. Belgian ones are read too."""
    import phonenumbers  # slow to load, and few turns hold so many digits

    for region in ("FR", "BE"):
        try:
            number = phonenumbers.parse(digits, region)
        except phonenumbers.NumberParseException:
            return None
        is_french = number.country_code == 33
        # A French number is whole by its length: ranges that are reserved or new must not be refused.
        is_valid = phonenumbers.is_valid_number(number) and (region == "FR" or len(digits) == 10)
        if len(str(number.national_number)) == 9 if is_french else is_valid:
            styles = phonenumbers.PhoneNumberFormat
            return phonenumbers.format_number(number, styles.NATIONAL if is_french else styles.INTERNATIONAL)
    return None


def international_form(typed: str) -> str:
    """ "+33611223344", or the words as they are if they are no number."""
    import phonenumbers

    usual = _usual_form(re.sub(r"[^+0-9]", "", typed))
    number = phonenumbers.parse(usual, "FR") if usual else None
    return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164) if number else typed


def _floors(sentence: Sentence) -> Iterator[Detail]:
    words = sentence.words
    for position, word in enumerate(words):
        following = words[position + 1] if position + 1 < len(words) else None
        found = None
        if ground := vocabulary().ground_floor.starting_at(sentence.texts, position):
            found = 0, ground[1] - 1
        elif following and word.text == "r" and following.is_number and following.gap.strip() == "+":
            found = int(following.text[:3]), position + 1
        elif (
            following
            and following.text == "etage"
            and not following.after_pause
            and (word.is_ordinal or word.text in ("second", "seconde"))
        ):
            found = (int(word.text[:3]) if word.is_ordinal else 2), position + 1
        # "un immeuble R+4" gives the building's height.
        is_height = word.text == "r" and sentence.text_at(position - 1) in _BUILDINGS
        if found and found[0] <= _HIGHEST_FLOOR and not is_height:
            sentence.taken.update(range(position, found[1] + 1))
            yield Detail("floor", found[0], word.start, words[found[1]].end)


def _access(sentence: Sentence) -> Iterator[Detail]:
    known = vocabulary()
    for position in range(len(sentence)):
        cue = known.access.starting_at(sentence.texts, position) if sentence.is_free(position) else None
        if cue is None or known.not_access.starting_at(sentence.texts, position):
            continue
        fact, first = cue
        while sentence.text_at(first) in _BEFORE_A_VALUE and not _is_letter(sentence, first):
            first += 1
        if not sentence.is_free(first):
            continue
        is_name = fact == "door_name"
        length = _name_length(sentence, first) if is_name else _label_length(sentence, first, fact, first == cue[1])
        if length:
            words = sentence.words[first : first + length]
            sentence.taken.update(range(position, first + length))
            typed = sentence.source[words[0].start : words[-1].end]
            value = typed if fact == "door_name" else "".join(word.text for word in words).upper()
            yield Detail(fact, value, sentence.words[position].start, words[-1].end)


def _is_letter(sentence: Sentence, position: int) -> bool:
    """Whether it is the B of "bâtiment B", and not the "à" of "bâtiment à côté" or the "c" of "c'est"."""
    if len(sentence.text_at(position)) != 1 or not sentence.texts[position].isalpha():
        return False
    word, following = sentence.words[position], sentence.words[position + 1 : position + 2]
    typed = sentence.source[word.start : word.end]
    if not following or following[0].after_pause or not following[0].gap:
        return typed != "à"
    is_elided = following[0].gap.strip() in ("'", "’") or (word.text, following[0].text) == ("c", "est")
    opens_detail = following[0].is_ordinal or vocabulary().access.starting_at(sentence.texts, position + 1)
    return not is_elided and typed != "à" and (word.capital or word.text in "bcefgh" or bool(opens_detail))


def _label_length(sentence: Sentence, first: int, fact: str, follows_cue: bool) -> int:
    """How many words make a value such as "B", "12" or, for a code, "12 45 A"."""
    is_code = fact == "door_code"
    if not (is_code or (follows_cue and sentence.goes_on(first)) or sentence.text_at(first - 1) in ("numero", "n")):
        return 0
    last = first
    while sentence.is_free(last) and (sentence.words[last].is_number or _is_letter(sentence, last)):
        if last > first and (sentence.words[last].after_pause or not (is_code or not sentence.words[last].gap)):
            break
        last += 1
    is_number = last > first and sentence.words[last - 1].is_number
    length = last - first - (is_number and sentence.goes_on(last) and _takes_the_number(sentence, last))
    return 0 if is_code and len("".join(sentence.texts[first : first + length])) < 3 else length


def _takes_the_number(sentence: Sentence, position: int) -> bool:
    """ "appartement 12 rue Haute" gives the house's number, and "bâtiment 3 étages" its size."""
    known, text = vocabulary(), sentence.texts[position]
    is_way = known.ways.starting_at(sentence.texts, position + (text in known.before_a_way))
    return bool(is_way) or text in known.counted_things


def _name_length(sentence: Sentence, first: int) -> int:
    last = first + (sentence.texts[first] in ("monsieur", "madame", "mme", "mr"))
    start = last
    while (
        sentence.is_free(last)
        and last < start + 3
        and (last == start or sentence.goes_on(last))
        and (sentence.words[last].capital or not sentence.words[last].is_ordinary)
    ):
        last += 1
    return last - first if last > start else 0
