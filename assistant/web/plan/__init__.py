"""Asking about the mass-casualty plan, and reading it."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from assistant.doctrine.plan import PlanAnswer, ask, load_plan
from assistant.doctrine.plan.answer import MAX_QUESTION_LENGTH
from assistant.doctrine.plan.entry import DOCUMENT
from assistant.web.pages import render
from assistant.web.services import AppServices

router = APIRouter()

Question = Annotated[str, Query(max_length=MAX_QUESTION_LENGTH)]


@router.get("/plan")
def browse(request: Request, services: AppServices, q: Question = "") -> Response:
    plan = load_plan(services.assessor.doctrine)
    answer = ask(q, plan) if q.strip() else None
    return render(request, "plan/plan.html", plan=plan, document=DOCUMENT, question=q, answer=answer)


@router.get("/api/v1/plan/ask")
def answer(services: AppServices, q: Question) -> PlanAnswer:
    return ask(q, load_plan(services.assessor.doctrine))
