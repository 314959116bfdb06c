"""Results over time, a drill's debrief, and a casualty table to print."""

from datetime import timedelta

from fastapi import APIRouter, HTTPException, Request, Response

from assistant.accounts.access import CurrentUser
from assistant.clock import now
from assistant.drills import past_drills
from assistant.drills.casualties.chat import count, moves_of
from assistant.drills.casualties.wording import describe_moves
from assistant.drills.past_drills import by_month, by_scenario, by_trainee
from assistant.web.rendering import render
from assistant.web.services import AppServices

router = APIRouter()

_PERIOD = timedelta(days=365)
_LISTED = 50


@router.get("/resultats")
def results_page(request: Request, user: CurrentUser, services: AppServices, stagiaire: str = "") -> Response:
    """The last year's results. A call taker sees their own; a supervisor, everyone's."""
    trainee = (stagiaire or None) if user.is_supervisor else user.name
    results = past_drills.results(services.database, now() - _PERIOD, trainee)
    return render(
        request,
        "drills/results.html",
        trainee=trainee,
        months=by_month(results),
        trainees=by_trainee(results),
        scenarios=by_scenario(results),
        latest=results[::-1][:_LISTED],
        tables=past_drills.latest_tables(services.database),
    )


@router.get("/resultats/{run_id}")
def debrief_page(run_id: str, request: Request, user: CurrentUser, services: AppServices) -> Response:
    run, trainees = past_drills.finished_run(services.database, run_id)
    if not user.is_supervisor and user.name not in trainees:
        raise HTTPException(403, "Ce résultat est celui d’un autre opérateur.")
    return render(request, "drills/debrief.html", run=run, trainees=trainees)


@router.get("/bilans/{table_id}")
def table_page(table_id: str, request: Request, services: AppServices) -> Response:
    entries = past_drills.table_entries(services.database, table_id)
    log = [(entry, describe_moves(moves_of(entry))) for entry in entries]
    return render(request, "drills/table.html", rows=count(entries).rows(), log=log, printed_at=now())
