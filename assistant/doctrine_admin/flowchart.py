"""Lays out the attack flowchart from the doctrine in effect: the steps on the left, what they lead to on the right."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from textwrap import wrap
from typing import Literal

from assistant.doctrine import Doctrine
from assistant.doctrine.describing import say_engines
from assistant.doctrine.entries import Case
from assistant.doctrine.guidance import guidance_for

_LEFT, _RIGHT, _BOX_WIDTH, _GAP, _LINE_HEIGHT, _PADDING = 2, 618, 520, 48, 21, 16
_LETTERS_PER_LINE = 60
_SUSPECTED = {"attack": "suspected"}

Point = tuple[int, int]


@dataclass
class FlowchartText:
    """One line of text in a box, at its position."""

    x: int
    y: int
    words: str
    kind: Literal["title", "item", "bullet"]


@dataclass
class FlowchartBox:
    """A box that grows as text is written in it. `tone` is its CSS class."""

    x: int
    y: int
    tone: str
    texts: list[FlowchartText] = field(default_factory=list)
    width: int = _BOX_WIDTH
    height: int = _PADDING

    def write(self, title: str, items: Iterable[str] = ()) -> "FlowchartBox":
        """Adds a title and its bulleted items, and returns the box."""
        self._write_line(title, "title", 0)
        for item in items:
            self.texts.append(FlowchartText(self.x + _PADDING, self.y + self.height + 15, "•", "bullet"))
            for words in wrap(item.replace(" ?", "\u00a0?").replace(" :", "\u00a0:"), _LETTERS_PER_LINE):
                self._write_line(words, "item", 14)
        self.height += _PADDING - 4
        return self

    def _write_line(self, words: str, kind: Literal["title", "item"], indent: int) -> None:
        self.texts.append(FlowchartText(self.x + _PADDING + indent, self.y + self.height + 15, words, kind))
        self.height += _LINE_HEIGHT + 4 * (kind == "title")

    @property
    def next_y(self) -> int:
        """Where the top of the box below goes."""
        return self.y + self.height + _GAP

    @property
    def middle(self) -> int:
        """The x of the box's centre."""
        return self.x + self.width // 2


@dataclass
class Arrow:
    """A labelled line from one box to another."""

    points: list[Point]
    label: str
    label_at: Point


@dataclass
class Flowchart:
    """The boxes and arrows that attack.html draws as SVG."""

    boxes: list[FlowchartBox]
    arrows: list[Arrow]
    width: int
    height: int


def draw_flowchart(doctrine: Doctrine) -> Flowchart:
    """The layout of a doctrine's attack flowchart."""
    attack = doctrine.attack
    from_police = [case for case in attack.suspected.values() if _requires(case, "from_police")]
    from_public = [case for case in attack.suspected.values() if case not in from_police]
    questions = [doctrine.questions[name].text for name in attack.questions]

    opens = FlowchartBox(_LEFT, 2, "warning").write(
        "Hypothèse d’attentat, dès l’un de ces signes", _labels(attack.opens.values())
    )
    origin = FlowchartBox(_LEFT, opens.next_y, "choice").write(
        "Annoncé par les forces de l’ordre ?", _labels(from_police)
    )
    asking = FlowchartBox(_LEFT, origin.next_y, "plain").write("Demander ce qui n’est pas encore connu", questions)
    signs = FlowchartBox(_LEFT, asking.next_y, "choice").write(
        "Après chaque réponse : l’un de ces cas ?", _labels(from_public)
    )
    ruling_out = FlowchartBox(_LEFT, signs.next_y, "choice").write(
        "L’hypothèse est-elle levée ?", _labels(attack.ruled_out.values())
    )
    pending = FlowchartBox(_LEFT, ruling_out.next_y, "warning").write(
        "À évaluer", ["Le départ ordinaire vaut en attendant."]
    )

    suspected = FlowchartBox(_RIGHT, origin.y, "danger").write("Attentat suspecté", attack.checklist.values())
    suspected.write("Départ", _departure(doctrine)).write("Dire aux témoins", _instructions(doctrine))
    ruled_out = FlowchartBox(_RIGHT, max(ruling_out.y, suspected.next_y), "success").write(
        "Attentat écarté", ["Départ ordinaire."]
    )

    steps = [opens, origin, asking, signs, ruling_out, pending]
    labels = ["", "non", "", "non", "non"]
    arrows = [_arrow_down(above, below, label) for above, below, label in zip(steps, steps[1:], labels, strict=False)]
    arrows += [_arrow_across(origin, suspected), _arrow_across(signs, suspected), _arrow_across(ruling_out, ruled_out)]
    height = max(pending.next_y, ruled_out.next_y) - _GAP + 2
    return Flowchart([*steps, suspected, ruled_out], arrows, _RIGHT + _BOX_WIDTH + 2, height)


def _requires(case: Case, fact: str) -> bool:
    return any(test.fact == fact and test.values == {True} and not test.negated for test in case.when.tests)


def _labels(cases: Iterable[Case]) -> list[str]:
    return [case.label + ("\u00a0*" if case.to_confirm else "") for case in cases]


def _departure(doctrine: Doctrine) -> list[str]:
    code = next((rule.departure for rule in doctrine.rules.rules.values() if rule.when.holds(_SUSPECTED)), None)
    return [f"{code} : {say_engines(doctrine.departures[code].engines)}" if code else "Celui de la nature."]


def _instructions(doctrine: Doctrine) -> list[str]:
    given = guidance_for(doctrine, _SUSPECTED).steps
    return [wording.text + ("\u00a0*" if step.to_confirm else "") for step, wording in given if step.essential]


def _arrow_down(above: FlowchartBox, below: FlowchartBox, label: str) -> Arrow:
    start = above.y + above.height
    return Arrow([(above.middle, start), (above.middle, below.y)], label, (above.middle + 10, start + 26))


def _arrow_across(source: FlowchartBox, target: FlowchartBox) -> Arrow:
    """A "oui" arrow: straight if the target is level with the source, else bent into its top or bottom."""
    start, y = source.x + source.width, source.y + 28
    if target.y <= y <= target.y + target.height:
        path = [(target.x, y)]
    else:
        path = [(target.middle, y), (target.middle, target.y if y < target.y else target.y + target.height)]
    return Arrow([(start, y), *path], "oui", (start + 28, y - 8))
