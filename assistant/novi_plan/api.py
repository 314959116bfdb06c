"""The API route for questions on the mass-casualty plan."""

from typing import Annotated

from fastapi import APIRouter, Query

from assistant.novi_plan import PlanAnswer, ask, load_plan
from assistant.novi_plan.answer import MAX_QUESTION_LENGTH
from assistant.web.services import AppServices

router = APIRouter(prefix="/api/v1/plan", tags=["Plan"])

Question = Annotated[str, Query(max_length=MAX_QUESTION_LENGTH)]


@router.get("/ask")
def ask_the_plan(services: AppServices, q: Question) -> PlanAnswer:
    """What the plan says on a question in French, or that it does not say."""
    return ask(q, load_plan(services.assessor.doctrine))
