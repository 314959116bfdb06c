"""From the state of a call to what the call taker sees."""

from collections.abc import Iterator

from assistant.dialogue import guiding, notices
from assistant.dialogue.assessment import (
    Assessment,
    Highlight,
    KnownFact,
    Notice,
    OpenQuestion,
    ProposedDeparture,
    RankedNature,
    Sent,
    engines_key,
)
from assistant.dialogue.decision import Decider, Decision
from assistant.dialogue.departure import chosen_by_hand, counts, is_lighter, proposed_by_doctrine
from assistant.dialogue.questioning import Questioner
from assistant.dialogue.situation import Situation, situation_of
from assistant.dialogue.state import CallState
from assistant.dialogue.tracker import Span, Tracker
from assistant.doctrine import Doctrine
from assistant.doctrine.guidance import ShownStep
from assistant.doctrine.model import ADDRESS, NATURE, NO_DEPARTURE
from assistant.understanding import Reader

_MORE_ENGINES = Notice(id="reconfirm", text="Il faut plus d'engins que ceux confirmés : confirmez à nouveau.")
_OTHER_DEPARTURE = Notice(id="reconfirm", text="Ce départ n'est plus celui qui a été confirmé : confirmez à nouveau.")
_NO_MODEL = Notice(
    id="model_unavailable", text="Modèle illisible : recherche par libellés seulement. Vérifiez chaque code."
)


class Proposer:
    def __init__(self, doctrine: Doctrine, reader: Reader, tracker: Tracker, decider: Decider, has_base: bool) -> None:
        self._doctrine, self._reader, self._tracker, self._decider = doctrine, reader, tracker, decider
        self._questioner = Questioner(doctrine, decider, has_base)

    def assessment(self, state: CallState) -> Assessment:
        doctrine = self._doctrine
        situation = situation_of(state, self._doctrine, self._tracker, self._decider)
        decision, known = situation.decision, situation.decision.known
        natures = [self._ranked(code, confidence) for code, confidence in situation.ranking[:3]]
        proposed = proposed_by_doctrine(doctrine, situation)
        departure = self._chosen(state, situation, proposed)
        refer_to = list(decision.rule[1].refer_to) if decision.rule else []
        if state.sent and state.other_reading and engines_key(departure) == engines_key(state.other_reading.departure):
            proposed = state.sent.departure if departure is proposed else proposed
            departure, refer_to = state.sent.departure, state.sent.refer_to
        facts = {name: fact for name, fact in situation.facts.items() if self._worth_showing(name, situation)}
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
                    value=fact.value,
                    evidence=fact.evidence,
                    label=f"{doctrine.facts[name].label} : {doctrine.facts[name].say(fact.value)}",
                    source=fact.source,
                )
                for name, fact in facts.items()
            },
            location=state.place.location,
            question=self._questioner.next_question(state, situation),
            instructions=guiding.instructions(situation.guidance, state.ticked),
            protocol=guiding.leading_protocol(state, situation, self._questioner),
            alerts=[*notices.alerts(doctrine, decision), *self._warnings(state, departure)],
            checklist=notices.checklist(doctrine, known, state.ticked),
            highlights=self._highlights(situation),
            summary=notices.summary(doctrine, decision, decision.nature, departure, refer_to, state.place.location),
            confirmed=state.sent is not None,
            sent=state.sent and self._with_summary(state.sent, decision, state),
            closed=state.closed,
            doctrine_version=doctrine.version,
            model_version=self._reader.version,
        )

    def question(self, state: CallState, name: str | None = None) -> OpenQuestion | None:
        """The question of that name as it would be put now; with no name, the open one."""
        situation = situation_of(state, self._doctrine, self._tracker, self._decider)
        return (
            self._questioner.pose(name, situation, state.place)
            if name
            else self._questioner.next_question(state, situation)
        )

    def departure(self, state: CallState) -> ProposedDeparture | None:
        """That of today's doctrine or of the call taker, whatever was confirmed."""
        situation = situation_of(state, self._doctrine, self._tracker, self._decider)
        return self._chosen(state, situation, proposed_by_doctrine(self._doctrine, situation))

    def steps(self, state: CallState) -> list[ShownStep]:
        return situation_of(state, self._doctrine, self._tracker, self._decider).guidance.steps

    def _with_summary(self, sent: Sent, decision: Decision, state: CallState) -> Sent:
        nature = sent.nature.code if sent.nature else None
        summary = notices.summary(self._doctrine, decision, nature, sent.departure, sent.refer_to, state.place.location)
        return sent.model_copy(update={"summary": summary})

    def _warnings(self, state: CallState, departure: ProposedDeparture | None) -> Iterator[Notice]:
        if state.sent and engines_key(departure) != engines_key(state.sent.departure):
            needed, sent = (counts(each.engines) if each else {} for each in (departure, state.sent.departure))
            needs_more = any(count > sent.get(code, 0) for code, count in needed.items())
            yield _MORE_ENGINES if needs_more else _OTHER_DEPARTURE
        if not self._reader.model:
            yield _NO_MODEL

    def _worth_showing(self, name: str, situation: Situation) -> bool:
        fact = self._doctrine.facts.get(name)
        return fact is not None and (
            name in situation.answered or not fact.when or fact.when.holds(situation.decision.known)
        )

    def _ranked(self, code: str, confidence: float) -> RankedNature:
        nature = self._doctrine.natures[code]
        return RankedNature(code=code, label=nature.full_label, path=list(nature.path), confidence=round(confidence, 3))

    def _chosen(
        self, state: CallState, situation: Situation, proposed: ProposedDeparture | None
    ) -> ProposedDeparture | None:
        code = state.chosen_departure or (proposed.code if proposed else None)
        if code is None or code == NO_DEPARTURE or state.chosen_engines == ():
            return None
        chosen = chosen_by_hand(self._doctrine, code, state.chosen_engines, situation.decision.known)
        unchanged = proposed and code == proposed.code and counts(chosen.engines) == counts(proposed.engines)
        return proposed if unchanged else chosen

    def _highlights(self, situation: Situation) -> list[Highlight]:
        """The words behind the nature, the rule, each vital sign and the address."""
        decision = situation.decision
        grounds = decision.rule[1].when.grounds(decision.known) if decision.rule else []
        reasons: dict[Span, str] = {}
        for name in (*decision.signs, *grounds, NATURE, ADDRESS):
            for span in situation.facts[name].spans if name in situation.facts else ():
                reasons.setdefault(span, name)
        return [Highlight(event=s.event, start=s.start, end=s.end, reason=reasons[s]) for s in sorted(reasons)]
