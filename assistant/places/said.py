"""What a call has said of its place so far, and what each new mention does to it.

new mention                         result
denied: "pas le 13"                 that part is dropped
of the caller's own place           kept until the incident's is given
a correction, or an answer          replaces that part, and only that one
a street with its number            replaces the street and the number
any other street or number          counts only if there was none
a commune, or a loose name          is kept beside the others: the address base chooses
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from assistant.places.mentions import (
    CommuneMention,
    KilometreMention,
    LandmarkMention,
    Mention,
    NameMention,
    NumberMention,
    RoadMention,
)
from assistant.places.vocabulary import vocabulary

_COMMUNES_KEPT, _NAMES_KEPT = 12, 24


@dataclass(frozen=True)
class Said:
    street: NameMention | None = None
    # Another try at the street's name, which counts if the base has it.
    second_try: NameMention | None = None
    crossing: NameMention | None = None
    # An earlier address, when nothing says which of the two is the incident's.
    rival: NameMention | None = None
    number: NumberMention | None = None
    communes: tuple[CommuneMention, ...] = ()
    loose_names: tuple[NameMention, ...] = ()
    landmark: LandmarkMention | None = None
    road: RoadMention | None = None
    kilometre: KilometreMention | None = None
    # The codes of the communes that the caller has ruled out.
    ruled_out: frozenset[str] = frozenset()
    # The caller has said that the incident is not where they are.
    elsewhere: bool = False

    def after(self, mentions: Sequence[Mention], street_is_found: bool) -> "Said":
        """With the mentions of one more turn."""
        said = self
        names_a_street = any(isinstance(each, NameMention) and each.way for each in mentions)
        names_a_commune = any(isinstance(each, CommuneMention) and each.weight == "sure" for each in mentions)
        gives_an_address = names_a_street or (names_a_commune and self.street is not None)
        for mention in sorted(mentions, key=lambda mention: mention.start):
            match mention:
                case NameMention():
                    said = said._with_name(mention, street_is_found and said.street is self.street)
                case NumberMention():
                    said = said._with_number(mention, gives_an_address)
                case CommuneMention():
                    said = said._with_commune(_after_its_name(mention, mentions))
                case RoadMention() if _replaces(mention, said.road) and not mention.denied:
                    said = said._with_road(mention)
                case LandmarkMention() if _replaces(mention, said.landmark) and not mention.denied:
                    said = replace(said, landmark=mention)
                case KilometreMention():
                    said = replace(said, kilometre=None if mention.denied else mention)
        return said

    def with_suffix(self, suffix: str) -> "Said":
        """ "bis", said alone after the number."""
        if self.number is None:
            return self
        number = f"{self.number.number.split()[0]} {suffix}"
        return replace(
            self,
            number=replace(
                self.number, number=number, source=number, start=0, end=len(number), turn=self.number.turn + 1
            ),
        )

    def of_the_incident(self) -> "Said":
        """Without the caller's own place, where that is another."""
        if not self.elsewhere:
            return self
        return replace(
            self,
            street=None if self.street and self.street.own else self.street,
            number=None if self.number and self.number.own else self.number,
            landmark=None if self.landmark and self.landmark.own else self.landmark,
            communes=tuple(each for each in self.communes if not each.own),
            loose_names=tuple(each for each in self.loose_names if not each.own),
        )

    def _with_name(self, new: NameMention, old_is_found: bool) -> "Said":
        old = self.street
        if new.denied:
            return (
                replace(self, street=self.rival, rival=None)
                if old and _same_name(old, new) and not new.number
                else self
            )
        if new.retries:
            return replace(self, second_try=new)
        if not (new.way or new.clear):
            if old and old.way and new.turn != old.turn and (new.corrects or (new.answers and _same_name(old, new))):
                return replace(
                    self, second_try=replace(new, way=old.way), loose_names=(*self.loose_names, new)[-_NAMES_KEPT:]
                )
            return replace(self, loose_names=(*self.loose_names, new)[-_NAMES_KEPT:])
        if new.crosses and old and not new.corrects:
            return replace(self, crossing=new)
        if old and not _replaces_street(new, old, old_is_found):
            return self if new.way else replace(self, loose_names=(*self.loose_names, new)[-_NAMES_KEPT:])
        is_other_address = old is not None and old.own and not new.own and not (new.corrects or _same_name(old, new))
        return replace(
            self,
            street=new,
            second_try=None,
            rival=old if old and _is_rival(old, new) else None,
            crossing=self.crossing if old and _same_name(old, new) else None,
            number=new.number or (None if is_other_address else self.number),
            elsewhere=self.elsewhere or (is_other_address and new.clear and new.number is not None),
        )

    def _with_number(self, new: NumberMention, in_an_address: bool) -> "Said":
        old = self.number
        if new.denied:
            return replace(self, number=None) if old and old.number == new.number else self
        kilometre = self.kilometre if not self.street else None
        if kilometre and new.corrects and new.follows in (None, f"{kilometre.kilometre:.0f}"):
            fields = {name: getattr(new, name) for name in ("source", "turn", "start", "end", "corrects")}
            return replace(self, kilometre=KilometreMention(**fields, kilometre=int(new.number.split()[0])))
        corrects_another = new.corrects and new.follows not in (None, old and old.number.split()[0])
        if corrects_another and new.needs_context and not new.answers:
            return self
        is_about_the_place = (
            in_an_address or new.answers or (self.street is not None and (new.corrects or not new.needs_context))
        )
        takes_its_place = _replaces(new, old) or (old and old.trails)
        return replace(self, number=new) if is_about_the_place and takes_its_place else self

    def _with_road(self, new: RoadMention) -> "Said":
        if new.corrects and self.street and self.street.turn != new.turn:
            return replace(self, road=new, street=None, second_try=None, rival=None, number=None, loose_names=())
        return replace(self, road=new)

    def _with_commune(self, new: CommuneMention) -> "Said":
        if new.denied:
            kept = tuple(old for old in self.communes if old.communes[:1] != new.communes[:1])
            codes = {code for commune in new.communes[:1] for code in commune.codes if new.weight == "sure"}
            return replace(self, communes=kept, ruled_out=self.ruled_out | codes)
        # "J'habite à Guéret, mais elle est à Aubusson."
        own = [old for old in self.communes if old.own and old.weight == "sure" and old.turn == new.turn]
        is_elsewhere = new.of_the_incident and new.weight == "sure" and any(old.communes != new.communes for old in own)
        communes = [*self.communes, new]
        if len(communes) > _COMMUNES_KEPT:
            communes.remove(next((each for each in communes if each.weight == "possible"), communes[1]))
        return replace(self, communes=tuple(communes), elsewhere=self.elsewhere or is_elsewhere)


def _after_its_name(commune: CommuneMention, mentions: Sequence[Mention]) -> CommuneMention:
    """In "non, c'est à Chantemille à Ahun", the correction holds for the commune too."""
    names = (each for each in mentions if isinstance(each, NameMention) and each.corrects)
    follows = any(name.start < commune.start <= name.words[-1].end for name in names)
    return replace(commune, corrects=True) if follows and commune.cued and commune.weight == "sure" else commune


def _replaces(new: Mention, old: Mention | None) -> bool:
    if old is None or new.corrects:
        return True
    return old.own if old.own != new.own else new.answers and new.turn != old.turn


def _replaces_street(new: NameMention, old: NameMention, old_is_found: bool) -> bool:
    is_sound = old.clear or old_is_found
    if not new.clear and is_sound:
        return new.corrects
    if not is_sound:
        return new.clear or new.turn != old.turn
    if new.own != old.own:
        return _replaces(new, old) or (new.number is not None and old.number is None)
    estates = vocabulary().estates
    if (
        new.turn == old.turn
        and not new.corrects
        and (new.way in estates) != (old.way in estates)
        and new.way
        and old.way
    ):
        return old.way in estates and (new.number is not None or old.number is None)
    return _replaces(new, old) or (
        new.number is not None and (new.of_the_incident or not old.of_the_incident or not old.number)
    )


def _is_rival(old: NameMention, new: NameMention) -> bool:
    is_settled = (
        old.own or new.corrects or (new.answers and new.turn != old.turn) or new.of_the_incident != old.of_the_incident
    )
    return bool(old.number and new.number) and not is_settled and not _same_name(old, new)


def _same_name(one: NameMention, other: NameMention) -> bool:
    first, second = (
        [word.text for word in each.words if word.end <= each.sure_end and not word.is_link] for each in (one, other)
    )
    return first == second
