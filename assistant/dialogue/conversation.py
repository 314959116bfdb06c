"""A call held by messages, for the terminal, the chat channels and Rasa. It stores and sends nothing."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache

from assistant import paths
from assistant.dialogue import wording
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.assessor import Assessor
from assistant.dialogue.events import (
    MAX_TEXT_LENGTH,
    Answer,
    Closing,
    Confirmation,
    Event,
    Tick,
    Undo,
    effective_events,
)
from assistant.dialogue.wording import Button, Reply
from assistant.doctrine.yaml_file import read_yaml
from assistant.text import fold

__all__ = ["Button", "ChatTurn", "Reply", "command_of", "converse"]

_NO_ADVICE = "Aucune consigne pour le moment."


@dataclass(frozen=True)
class ChatTurn:
    """`events` are to be appended to the call. After `restart`, the next message starts another."""

    assessment: Assessment
    replies: list[Reply]
    events: list[Event] = field(default_factory=list)
    restart: bool = False


@cache
def _commands() -> dict[str, str]:
    return {fold(words): name for name, forms in read_yaml(paths.NLU / "commands.yml").items() for words in forms}


def command_of(message: str) -> str | None:
    """The name in nlu/commands.yml of the command that a whole message is."""
    return _commands().get(fold(message))


def converse(assessor: Assessor, events: Sequence[Event], message: str) -> ChatTurn:
    before = assessor.assess(events)
    if not message.strip() or len(message) > MAX_TEXT_LENGTH:
        problem = f"Message trop long : {MAX_TEXT_LENGTH} caractères au plus." if message.strip() else "Message vide."
        return ChatTurn(before, [Reply(problem)])

    def after(event: Event) -> tuple[Assessment, list[Event]]:
        return assessor.assess([*events, event]), [event]

    match command_of(message):
        case "help":
            return ChatTurn(before, [Reply(wording.HELP)])
        case "restart":
            now, new = after(Closing()) if events and not before.closed else (before, [])
            return ChatTurn(now, [Reply("Nouvel appel. Que se passe-t-il ?")], new, restart=True)
        case "engines":
            return ChatTurn(before, [Reply(wording.engines(before))])
        case "instructions":
            return ChatTurn(before, [Reply(wording.instructions(before) or _NO_ADVICE)])
        case "done" if step := wording.step_to_give(before):
            now, new = after(Tick(item=step.id))
            return ChatTurn(now, wording.next_step(now), new)
        case "done":
            return ChatTurn(before, wording.next_step(before) if before.instructions else [Reply(_NO_ADVICE)])
        case "why":
            return ChatTurn(before, [Reply(wording.reasons(before))])
        case "confirm" if before.nature is None and before.departure is None:
            return ChatTurn(before, [Reply("Rien à confirmer. Que se passe-t-il ?")])
        case "confirm" if events and isinstance(events[-1], Confirmation):
            return ChatTurn(before, [Reply("Déjà confirmé.")])
        case "confirm":
            now, new = after(Confirmation())
            return ChatTurn(now, [Reply(f"Confirmé : {now.summary}"), *wording.question(now)], new)
        case "resend":
            return ChatTurn(before, [Reply("Rien à renvoyer.")])
        case "undo" if effective_events([*events, Undo()]).keys() == effective_events(events).keys():
            return ChatTurn(before, [Reply("Rien à annuler.")])
        case "undo":
            now, new = after(Undo())
            return ChatTurn(now, [Reply("Annulé."), *wording.news(before, now)], new)
    now, new = after(_answer_to_the_recheck(before, message) or assessor.interpret(events, message))
    return ChatTurn(now, wording.news(before, now), new)


def _answer_to_the_recheck(shown: Assessment, message: str) -> Answer | None:
    """Only a bare choice answers it: « oui, je masse » must not stop the compressions."""
    if recheck := wording.recheck_due(shown):
        for number, choice in enumerate(recheck.question.choices, 1):
            if fold(message) in (str(number), fold(choice.label)):
                return Answer(question=recheck.question.id, value=choice.value)
    return None
