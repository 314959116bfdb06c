"""The ORSEC NOVI mass-casualty plan, and answers to questions about it."""

from assistant.novi_plan.answer import PlanAnswer, ask
from assistant.novi_plan.detect import is_plan_question
from assistant.novi_plan.loading import load_plan
from assistant.novi_plan.model import Plan, PlanEntry

__all__ = ["Plan", "PlanAnswer", "PlanEntry", "ask", "is_plan_question", "load_plan"]
