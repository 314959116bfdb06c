"""The simulated caller, who gives a fact only when asked for it."""

from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Value
from assistant.drills.phrasebook import phrasebook
from assistant.drills.scenario import CallScript

_DOES_NOT_KNOW = "Je ne sais pas."


def answer(name: str, call: CallScript, facts: dict[str, Value], doctrine: Doctrine) -> str:
    """What the caller says when asked about the fact or topic `name`."""
    detail, subject = call.details.get(name), phrasebook().subjects.get(name)
    if detail and detail.says:
        return detail.says
    sentences, fact = subject.says if subject else {}, doctrine.facts.get(name)
    value = detail.value if detail else facts.get(name)
    if fact is None or value is None:
        is_unscripted_danger = detail is None and fact is not None and fact.vital_when
        return sentences.get("unknown", "Pas que je sache." if is_unscripted_danger else _DOES_NOT_KNOW)
    if isinstance(value, bool | str) and value in sentences:
        return sentences[value]
    words = fact.say(value).rstrip(".")
    template = sentences.get("any", f"{fact.label} : {{}}.")
    return template.replace("{}", words[0].upper() + words[1:] if "? {}" in template else words)
