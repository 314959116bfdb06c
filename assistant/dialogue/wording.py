"""An assessment as chat messages, in French."""

from dataclasses import dataclass, field

from assistant.dialogue.assessment import Assessment, Notice
from assistant.dialogue.departure import say_engines
from assistant.french import percent

HELP = (
    "Décrivez l'appel, puis répondez par un numéro ou avec vos mots ; « je ne sais pas » passe la question.\n"
    "Un code C tapé remplace la nature.\n"
    "Commandes : annuler, confirmer, engins, consignes, pourquoi, nouvel appel."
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
    alerts = [f"⚠ {alert.text}" for alert in now.alerts if alert not in before.alerts]
    told = {instruction.id for instruction in before.instructions}
    to_say = instructions([instruction for instruction in now.instructions if instruction.id not in told])
    changed = _codes(now) != _codes(before)
    ruled_out = "Hypothèse d'attentat levée." if now.attack == "ruled_out" != before.attack else ""
    lines = [*alerts, ruled_out, proposal(now) if changed and now.nature else "", to_say]
    text = "\n".join(filter(None, lines))
    return ([Reply(text)] if text else []) + (question(now) or [_nothing_left(now)])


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
    if not (asked := assessment.question):
        return []
    # A number would be mistaken for the answer itself when the question asks for one.
    numbered = asked.kind in ("yes_no", "choice")
    buttons = [Button(choice.label, str(n) if numbered else choice.label) for n, choice in enumerate(asked.choices, 1)]
    choices = "  ".join(f"{button.payload}. {button.title}" for button in buttons) if numbered else ""
    return [Reply(f"{asked.text}\n{choices}".strip(), buttons)]


def instructions(notices: list[Notice]) -> str:
    return "\n".join(["À dire au témoin :", *(f"• {notice.text}" for notice in notices)]) if notices else ""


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


def _nothing_left(assessment: Assessment) -> Reply:
    command = "nouvel appel" if assessment.confirmed else "confirmer"
    return Reply(f"Plus de question. {assessment.summary}", [Button(command.capitalize(), command)])
