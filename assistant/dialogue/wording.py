"""An assessment as chat messages, in French."""

from dataclasses import dataclass, field

from assistant.dialogue.assessment import Assessment, Notice, OpenQuestion, Recheck
from assistant.dialogue.departure import say_engines
from assistant.dialogue.notices import say_location
from assistant.french import interval, percent

HELP = (
    "Décrivez l'appel, puis répondez par un numéro ou avec vos mots ; « je ne sais pas » passe la question.\n"
    "Un code C tapé remplace la nature.\n"
    "▶ marque la consigne à donner ; « fait » passe à la suivante.\n"
    "Commandes : annuler, confirmer, engins, consignes, fait, pourquoi, nouvel appel."
)


@dataclass(frozen=True)
class Button:
    title: str
    payload: str


@dataclass(frozen=True)
class Reply:
    text: str
    buttons: list[Button] = field(default_factory=list)


def news(before: Assessment, now: Assessment) -> list[Reply]:
    """What has changed, in one message, then the next question."""
    # The call to confirm again is repeated until it is done.
    alerts = [f"⚠ {alert.text}" for alert in now.alerts if alert not in before.alerts or alert.id == "reconfirm"]
    to_say = instructions(now, _not_yet_shown(before, now))
    changed = _codes(now) != _codes(before)
    just_ruled_out = now.attack == "ruled_out" and before.attack != "ruled_out"
    ruled_out = "Hypothèse d'attentat levée." if just_ruled_out else ""
    place = f"Lieu : {say_location(now.location)}" if now.location != before.location and now.location.label else ""
    lines = [*alerts, ruled_out, proposal(now) if changed and now.nature else "", place, to_say]
    text = "\n".join(filter(None, lines))
    return ([Reply(text)] if text else []) + _what_next(now)


def step_to_give(assessment: Assessment) -> Notice | None:
    return next((notice for notice in assessment.instructions if not notice.done), None)


def next_step(assessment: Assessment) -> list[Reply]:
    step = step_to_give(assessment)
    return [
        Reply(instructions(assessment, [step]) if step else "Toutes les consignes sont données."),
        *_what_next(assessment),
    ]


def recheck_due(assessment: Assessment) -> Recheck | None:
    return (
        assessment.protocol.recheck if assessment.protocol and not (assessment.question or assessment.closed) else None
    )


def proposal(assessment: Assessment) -> str:
    lines = []
    if nature := assessment.nature:
        lines.append(f"Nature : {nature.code} {' › '.join(nature.path)} ({percent(nature.confidence)})")
    if departure := assessment.departure:
        mark = " (à confirmer)" if departure.to_confirm else ""
        lines.append(f"Départ : {departure.code} {departure.label} — {say_engines(departure.engines)}{mark}")
        lines += [f"  {note}" for note in departure.notes]
    if assessment.refer_to:
        lines.append(f"{'Prévenir' if departure else 'Pas de départ. Transférer'} : {', '.join(assessment.refer_to)}")
    return "\n".join(lines)


def question(assessment: Assessment) -> list[Reply]:
    """The open question, or else the recheck."""
    if recheck := recheck_due(assessment):
        return [_asked(recheck.question, f"À redemander {interval(recheck.seconds)} : ")]
    return [_asked(assessment.question)] if assessment.question else []


def instructions(assessment: Assessment, only: list[Notice] | None = None) -> str:
    notices, protocol = assessment.instructions if only is None else only, assessment.protocol
    current = step_to_give(assessment)
    title = f"À dire au témoin ({protocol.label}) :" if protocol else "À dire au témoin :"
    lines = [f"{'▶' if notice == current else '✓' if notice.done else '•'} {notice.text}" for notice in notices]
    return "\n".join([title, *lines]) if notices else ""


def engines(assessment: Assessment) -> str:
    if not (departure := assessment.departure):
        return "Aucun engin proposé."
    lines = [f"• {say_engines([e])}" + (f" : {e.label}" if e.label else "") for e in departure.engines]
    return "\n".join([f"Engins du départ {departure.code} :", *lines, *departure.notes])


def reasons(assessment: Assessment) -> str:
    lines = [f"Règle {assessment.departure.rule} — {assessment.departure.reason}"] if assessment.departure else []
    lines += [f"• {fact.label} (« {fact.evidence} »)" for fact in assessment.facts.values()]
    lines += [f"Autre nature possible : {nature.code} {nature.label}" for nature in assessment.alternatives]
    return "\n".join(lines) or "Rien n'est encore établi."


def _codes(assessment: Assessment) -> tuple[object, ...]:
    departure = assessment.departure
    return (
        assessment.nature and assessment.nature.code,
        departure and (departure.code, departure.engines),
        assessment.refer_to,
    )


def _not_yet_shown(before: Assessment, now: Assessment) -> list[Notice]:
    """When another protocol takes the lead, all is shown again: what was said before may no longer hold."""
    if (before.protocol and before.protocol.id) != (now.protocol and now.protocol.id):
        return now.instructions
    return [notice for notice in now.instructions if notice not in before.instructions]


def _asked(asked: OpenQuestion, lead_in: str = "") -> Reply:
    # A number would be mistaken for the answer itself when the question asks for one.
    numbered = asked.kind in ("yes_no", "choice")
    buttons = [Button(choice.label, str(n) if numbered else choice.label) for n, choice in enumerate(asked.choices, 1)]
    choices = "  ".join(f"{button.payload}. {button.title}" for button in buttons) if numbered else ""
    return Reply(f"{lead_in}{asked.text}\n{choices}".strip(), buttons)


def _what_next(assessment: Assessment) -> list[Reply]:
    is_settled = assessment.confirmed and not assessment.needs_new_confirmation
    if assessment.question:
        [asked] = question(assessment)
        confirm = [Button("Confirmer", "confirmer")] if assessment.needs_new_confirmation else []
        return [Reply(asked.text, [*asked.buttons, *confirm])]
    command = "nouvel appel" if is_settled else "confirmer"
    last, closing = f"Plus de question. {assessment.summary}", Button(command.capitalize(), command)
    if not recheck_due(assessment):
        return [Reply(last, [closing])]
    [recheck] = question(assessment)
    # During first aid, nothing invites the call taker to leave the call.
    return [recheck if is_settled else Reply(f"{last}\n{recheck.text}", [*recheck.buttons, closing])]
