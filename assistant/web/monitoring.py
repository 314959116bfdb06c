"""The /health and /metrics routes, for load balancers and Prometheus."""

from fastapi import APIRouter, Depends, Response
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from assistant.errors import DatabaseUnavailable
from assistant.web.api_reference import documented_token
from assistant.web.public import public
from assistant.web.services import AppServices

router = APIRouter(tags=["Monitoring"])


@router.get("/health")
@public
def health(services: AppServices) -> dict[str, str]:
    """200 once the model is loaded and the database answers. Needs no token."""
    services.database.ping()
    return {"status": "ok"}


@router.get(
    "/metrics",
    dependencies=[Depends(documented_token)],
    response_class=Response,
    responses={200: {"content": {"text/plain": {}}}},
)
def metrics(services: AppServices) -> Response:
    """This process's figures, in Prometheus's text format."""
    services.metrics.read_gauges()
    try:
        services.database.ping()
        services.metrics.database_up.set(1)
    except DatabaseUnavailable:
        services.metrics.database_up.set(0)
    return Response(generate_latest(services.metrics.registry), media_type=CONTENT_TYPE_LATEST)
