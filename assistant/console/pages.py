"""The call taker's console. The page works from the JSON API; its code is in this folder's static/."""

from fastapi import APIRouter, Request, Response

from assistant.accounts.access import CurrentUser
from assistant.clock import local_zone
from assistant.doctrine import Doctrine
from assistant.web.rendering import render
from assistant.web.services import AppServices

router = APIRouter()


@router.get("/")
def console(request: Request, user: CurrentUser, services: AppServices) -> Response:
    """The console page. Needs no database, so that it can be reloaded during an outage."""
    assessor = services.assessor
    setup = {
        "user": user.name,
        "timeZone": local_zone().key,
        "blank": assessor.assess([]).model_dump(mode="json"),
        **_wording(assessor.doctrine),
    }
    return render(request, "console/console.html", setup=setup)


def _wording(doctrine: Doctrine) -> dict[str, object]:
    """The French labels of facts, questions and engines, which events hold only as names and codes."""
    return {
        "facts": {
            name: {
                "label": fact.label,
                "kind": fact.kind,
                "values": list(fact.values.items()),
                "vitalWhen": fact.vital_when,
            }
            for name, fact in doctrine.facts.items()
        },
        "questions": {
            name: {"text": question.text, "fact": doctrine.fact_asked_by(name)}
            for name, question in doctrine.questions.items()
        },
        "engines": {code: doctrine.engine_label(code) for code in (*doctrine.engines, *doctrine.groups)},
    }
