"""The ways in which a name of the base may be said."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from assistant.places.sounds import Spelling
from assistant.places.vocabulary import vocabulary
from assistant.places.words import words_of


class NameForm(NamedTuple):
    spelling: Spelling
    # Some of the name's words are left out: "Berlioz" for "Hector Berlioz".
    partial: bool = False
    # In the whole name, a link comes before these words: "de Gaulle".
    linked: bool = False


def way_and_words(name: str) -> tuple[str, list[str]]:
    """The type of way, empty for a lieu-dit, and the other words: "Grande Rue" gives "rue" and ["grande"]."""
    known, texts = vocabulary(), [word.text for word in words_of(name)]
    start = int(len(texts) > 1 and texts[0] in known.before_a_way)
    if (way := known.ways.starting_at(texts, start)) and (rest := [*texts[:start], *texts[way[1] :]]):
        return way[0], rest
    return "", texts


def without_lead(texts: Sequence[str]) -> Sequence[str]:
    """Without the links and titles that open a name, unless it has nothing else: "rue Pasteur"."""
    known = vocabulary()
    skipped = known.links | known.titles
    first = next((position for position, text in enumerate(texts) if text not in skipped), len(texts) - 1)
    return texts[first:]


@lru_cache(maxsize=20_000)
def street_forms(name: str) -> tuple[str, tuple[NameForm, ...]]:
    """The type of way of a street or a lieu-dit, and its forms. Only a street is known by half its name."""
    way, texts = way_and_words(name)
    linked = bool(texts) and texts[0] in vocabulary().links and vocabulary().titles.isdisjoint(texts)
    texts = list(without_lead(texts))
    whole = (form._replace(linked=linked) for form in _whole_forms(texts))
    return way, _distinct([*whole, *(_partial_forms(texts) if way else ())])


def site_forms(names: Sequence[str]) -> tuple[NameForm, ...]:
    """The forms of a named place, from its name and nicknames."""
    all_texts = [without_lead([word.text for word in words_of(name)]) for name in names]
    whole = [form for texts in all_texts for form in _whole_forms(texts)]
    return _distinct([*whole, *(form for texts in all_texts for form in _partial_forms(texts))])


def _whole_forms(texts: Sequence[str]) -> Iterator[NameForm]:
    links = vocabulary().links
    yield NameForm(Spelling.of(texts))
    yield NameForm(Spelling.of(text for text in texts if text not in links))


def _partial_forms(texts: Sequence[str]) -> Iterator[NameForm]:
    links = vocabulary().links
    if len(texts) > 2 and texts[-1].isdigit():
        yield NameForm(Spelling.of(texts[:-1]))  # "8 mai" is all of "8 mai 1945"
    if not texts or texts[0].isdigit():
        return
    for start in range(1, len(texts)):
        if texts[start] not in links and not texts[start].isdigit() and len("".join(texts[start:])) > 2:
            yield NameForm(Spelling.of(texts[start:]), partial=True, linked=texts[start - 1] in links)
    for end in range(1, len(texts)):
        if texts[end] in (links | vocabulary().titles) - {"et"} and texts[end - 1] not in links:
            yield NameForm(Spelling.of(texts[:end]), partial=True, linked=True)  # "Combes" for "Combes de Goudy"
    if len(texts) > 2:
        yield NameForm(Spelling.of([texts[0], texts[-1]]), partial=True)


def _distinct(forms: Sequence[NameForm]) -> tuple[NameForm, ...]:
    first = {form.spelling: form for form in reversed(forms) if form.spelling.sounds}
    return tuple(reversed(first.values()))
