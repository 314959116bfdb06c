"""The page on which the mass-casualty plan is searched and read."""

from fastapi import APIRouter, Request, Response

from assistant.novi_plan import ask, load_plan
from assistant.novi_plan.api import Question
from assistant.novi_plan.model import DOCUMENT
from assistant.web.rendering import render
from assistant.web.services import AppServices

router = APIRouter()


@router.get("/plan")
def browse(request: Request, services: AppServices, q: Question = "") -> Response:
    plan = load_plan(services.assessor.doctrine)
    answer = ask(q, plan) if q.strip() else None
    return render(request, "novi_plan/plan.html", plan=plan, document=DOCUMENT, question=q, answer=answer)
