"""Asking about the mass-casualty plan, and reading it."""

from fastapi import APIRouter, Request, Response

from assistant.doctrine.plan import ask, load_plan
from assistant.doctrine.plan.entry import DOCUMENT
from assistant.web.api.plan import Question
from assistant.web.pages import render
from assistant.web.services import AppServices

router = APIRouter()


@router.get("/plan")
def browse(request: Request, services: AppServices, q: Question = "") -> Response:
    plan = load_plan(services.assessor.doctrine)
    answer = ask(q, plan) if q.strip() else None
    return render(request, "plan/plan.html", plan=plan, document=DOCUMENT, question=q, answer=answer)
