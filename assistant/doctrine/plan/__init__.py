"""The ORSEC NOVI mass-casualty plan, and answers to questions about it."""

from assistant.doctrine.plan.answer import PlanAnswer, ask
from assistant.doctrine.plan.detect import is_plan_question
from assistant.doctrine.plan.entry import Entry, Plan
from assistant.doctrine.plan.loading import load_plan

__all__ = ["Entry", "Plan", "PlanAnswer", "ask", "is_plan_question", "load_plan"]
