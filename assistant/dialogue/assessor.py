"""`assess(events)`: the one way from a call to a proposal. It knows no database, HTTP or audio."""

from collections.abc import Sequence

from assistant.dialogue import notices
from assistant.dialogue.assessment import (
    Assessment,
    Highlight,
    KnownFact,
    Notice,
    OpenQuestion,
    ProposedDeparture,
    RankedNature,
)
from assistant.dialogue.checking import check_names, check_value
from assistant.dialogue.decision import Decider
from assistant.dialogue.departure import chosen_by_hand, is_lighter, proposed_by_doctrine
from assistant.dialogue.events import Answer, Event, Utterance
from assistant.dialogue.folding import Folder
from assistant.dialogue.listening import TELLS_INCIDENT, Listener
from assistant.dialogue.picture import Painter, Picture
from assistant.dialogue.questioning import Questioner
from assistant.dialogue.replies import Replies
from assistant.dialogue.state import CallState
from assistant.doctrine import Doctrine
from assistant.doctrine.model import NATURE, NO_DEPARTURE, WHAT
from assistant.errors import CtaError
from assistant.understanding import Reader
from assistant.understanding.normaliser import plain
from assistant.understanding.reader import incident_probability

_NO_MODEL = Notice(
    id="model_unavailable", text="Modèle illisible : recherche par libellés seulement. Vérifiez chaque code."
)


class Assessor:
    def __init__(self, doctrine: Doctrine, reader: Reader) -> None:
        self.doctrine, self.reader = doctrine, reader
        listener, decider = Listener(doctrine, reader), Decider(doctrine)
        self._painter = Painter(doctrine, reader, listener, decider)
        self._questioner = Questioner(doctrine, decider)
        self._replies = Replies(doctrine, reader)
        self._folder = Folder(doctrine, listener, self._replies, self._pose, self._assess)

    def assess(self, events: Sequence[Event]) -> Assessment:
        return self._assess(self._folder.state(events))

    def _assess(self, state: CallState) -> Assessment:
        doctrine = self.doctrine
        picture = self._painter.picture(state)
        decision, known = picture.decision, picture.decision.known
        natures = [self._ranked(code, confidence) for code, confidence in picture.ranking[:3]]
        proposed = proposed_by_doctrine(doctrine, picture)
        departure = self._chosen(state, picture, proposed)
        refer_to = list(decision.rule[1].refer_to) if decision.rule else []
        facts = {name: finding for name, finding in picture.findings.items() if self._worth_showing(name, picture)}
        return Assessment(
            nature=natures[0] if natures else None,
            alternatives=natures[1:],
            departure=departure,
            proposed_departure=None if departure is proposed else proposed,
            lighter_than_proposed=is_lighter(doctrine, departure, proposed),
            refer_to=refer_to,
            vital=known["vital"],
            reflex=known["reflex"],
            attack=known["attack"],
            facts={
                name: KnownFact(
                    value=finding.value,
                    evidence=finding.evidence,
                    label=f"{doctrine.facts[name].label} : {doctrine.facts[name].say(finding.value)}",
                    source=finding.source,
                )
                for name, finding in facts.items()
            },
            question=self._questioner.next_question(state, picture),
            instructions=notices.advice(doctrine.instructions, known, state.ticked),
            alerts=[*notices.alerts(doctrine, decision), *([] if self.reader.classifier else [_NO_MODEL])],
            checklist=notices.checklist(doctrine, known, state.ticked),
            highlights=self._highlights(picture),
            summary=notices.summary(doctrine, decision, departure, refer_to),
            confirmed=state.confirmed,
            closed=state.closed,
            doctrine_version=doctrine.version,
            model_version=self.reader.version,
        )

    def check(self, events: Sequence[Event], new: Event) -> None:
        """Raises CtaError if `new` names an unknown question, code or fact, or carries a value of the wrong type."""
        check_names(self.doctrine, list(events), new)
        if not isinstance(new, Answer) or not isinstance(new.value, str) or new.question == WHAT:
            return
        question = self._pose(self._folder.state(events), new.question)
        if question and not self._replies.understand(question, new.value, meant_as_answer=True):
            if new.question != NATURE:
                fact = self.doctrine.facts[self.doctrine.fact_asked_by(new.question)]
                if not self._tells_something(new.value):
                    check_value(fact, new.question, new.value)
            elif new.value not in self.doctrine.natures:
                raise CtaError("Valeur refusée pour nature : il faut un code C.")

    def interpret(self, events: Sequence[Event], text: str) -> Event:
        """What someone typed under the open question: its answer, or more words of the call."""
        question = self._pose(self._folder.state(events), None)
        if question:
            free_text = question.kind == "text" and not self._tells_something(text)
            if self._replies.understand(question, text, meant_as_answer=free_text):
                return Answer(question=question.id, value=text)
        return Utterance(text=text)

    def _tells_something(self, text: str) -> bool:
        reading = self.reader.read(text)
        passage = plain(next(reading.passages(), ()))
        if any(
            cue.fact in self.doctrine.vital_signs or cue.fact in ("victims", "injured", "stuck", "floor")
            for cue in reading.cues
        ):
            return True
        return len(passage.split()) > 2 and incident_probability(self.reader.predict(passage)) >= 2 * TELLS_INCIDENT

    def _pose(self, state: CallState, name: str | None) -> OpenQuestion | None:
        picture = self._painter.picture(state)
        return self._questioner.pose(name, picture) if name else self._questioner.next_question(state, picture)

    def _worth_showing(self, name: str, picture: Picture) -> bool:
        fact = self.doctrine.facts.get(name)
        return fact is not None and (
            name in picture.answered or not fact.when or fact.when.holds(picture.decision.known)
        )

    def _ranked(self, code: str, confidence: float) -> RankedNature:
        nature = self.doctrine.natures[code]
        return RankedNature(code=code, label=nature.full_label, path=list(nature.path), confidence=round(confidence, 3))

    def _chosen(
        self, state: CallState, picture: Picture, proposed: ProposedDeparture | None
    ) -> ProposedDeparture | None:
        code = state.chosen_departure or (proposed.code if proposed else None)
        if code is None or code == NO_DEPARTURE or state.chosen_engines == ():
            return None
        chosen = chosen_by_hand(self.doctrine, code, state.chosen_engines, picture.decision.known)
        unchanged = proposed and [(e.code, e.count) for e in chosen.engines] == [
            (e.code, e.count) for e in proposed.engines
        ]
        return proposed if proposed and unchanged and code == proposed.code else chosen

    def _highlights(self, picture: Picture) -> list[Highlight]:
        """The words behind the nature, the rule, each vital sign and the address."""
        decision = picture.decision
        signs = [name for name, alarm in self.doctrine.vital_signs.items() if decision.known.get(name) is alarm]
        grounds = decision.rule[1].when.grounds(decision.known) if decision.rule else []
        reasons = {}
        for name in (*signs, *grounds, NATURE, "address"):
            for span in picture.findings[name].spans if name in picture.findings else ():
                reasons.setdefault(span, name)
        return [Highlight(event=s.event, start=s.start, end=s.end, reason=reasons[s]) for s in sorted(reasons)]
