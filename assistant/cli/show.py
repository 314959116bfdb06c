"""Prints an assessment in the terminal."""

from rich.text import Text

from assistant.cli.terminal import out
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.departure import say_engines
from assistant.dialogue.notices import say_location
from assistant.french import interval, percent

_MARGIN = 10


def show_assessment(assessment: Assessment) -> None:
    for alert in assessment.alerts:
        _print_row("Alerte", (alert.text, "bold red"))
    if nature := assessment.nature:
        _print_row(
            "Nature",
            (nature.code, "bold cyan"),
            f" {' › '.join(nature.path)}",
            (f"  {percent(nature.confidence)}", "dim"),
        )
        for other in assessment.alternatives:
            _print_row("", (f"ou {other.code} {other.label}  {percent(other.confidence)}", "dim"))
    else:
        _print_row("Nature", "aucun incident nommé")
    if departure := assessment.departure:
        _print_row(
            "Départ",
            (departure.code, "bold cyan"),
            f" {departure.label}",
            (" *" if departure.to_confirm else "", "dim"),
        )
        _print_row("Engins", (say_engines(departure.engines), "bold"))
        for note in departure.notes:
            _print_row("", note)
        _print_row("Règle", (f"{departure.rule} — {departure.reason}", "dim"))
    if assessment.refer_to:
        _print_row(
            "Prévenir" if departure else "Transfert", (", ".join(assessment.refer_to), "" if departure else "bold")
        )
    if (location := assessment.location).label:
        _print_row("Lieu", (say_location(location), "bold" if location.status == "found" else "yellow"))
        for candidate in location.candidates:
            _print_row("", (f"peut-être {candidate.label}", "dim"))
    if facts := [fact.label for fact in assessment.facts.values()]:
        _print_row("Faits", (" ; ".join(facts), "dim"))
    if protocol := assessment.protocol:
        _print_row("Protocole", (protocol.label, "bold green"))
    for number, instruction in enumerate(assessment.instructions):
        _print_row(
            "" if number else "Consignes", (instruction.text, "green"), (" *" if instruction.to_confirm else "", "dim")
        )
    if protocol and (recheck := protocol.recheck):
        _print_row("Contrôle", f"{interval(recheck.seconds)} : {recheck.question.text}")
    if question := assessment.question:
        _print_row("Question", (question.text, "bold yellow"))
        if question.kind in ("yes_no", "choice"):
            _print_row("", "  ".join(f"{number}. {choice.label}" for number, choice in enumerate(question.choices, 1)))
    if (departure and departure.to_confirm) or any(instruction.to_confirm for instruction in assessment.instructions):
        _print_row("", ("* à confirmer par le service", "dim"))


def _print_row(heading: str, *parts: str | tuple[str, str]) -> None:
    """Prints a heading in the margin, then the parts: each is a text, or a text and its style."""
    text = Text.assemble(*parts)
    lines = text.wrap(out, out.width - _MARGIN) if out.is_terminal else [text]
    for number, line in enumerate(lines):
        out.print(Text.assemble((("" if number else heading).ljust(_MARGIN), "bold"), line))
