"""A question on the mass-casualty plan, answered in a chat."""

from assistant.dialogue.conversation import Button, Reply
from assistant.doctrine import Doctrine
from assistant.novi_plan import ask, is_plan_question, load_plan


def plan_reply(text: str, doctrine: Doctrine) -> Reply | None:
    """The reply to a question on the plan. None when the text is not one."""
    plan = load_plan(doctrine)
    if not is_plan_question(text, plan):
        return None
    answer = ask(text, plan)
    return Reply(answer.text, [Button(title, title) for title in answer.nearest])
