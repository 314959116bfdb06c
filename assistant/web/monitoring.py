"""The /health and /metrics routes, for load balancers and Prometheus."""

import shutil

from fastapi import APIRouter, Depends, HTTPException, Response
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from assistant.errors import DatabaseUnavailable
from assistant.paths import home
from assistant.web.api_reference import documented_token
from assistant.web.public import public
from assistant.web.services import AppServices

# Below this, a disk counts as full: the next calls would fill it.
LEAST_FREE_BYTES = 10_000_000

router = APIRouter(tags=["Monitoring"])


@router.get("/health")
@public
def health(services: AppServices) -> dict[str, str]:
    """200 once the model is loaded and calls can be saved. Needs no token."""
    services.database.check_health()
    for place in (home(), services.database.file):
        if place and place.exists() and shutil.disk_usage(place).free < LEAST_FREE_BYTES:
            raise HTTPException(503, "Le disque du serveur est plein.")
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
        services.database.check_health()
        services.metrics.database_up.set(1)
    except DatabaseUnavailable:
        services.metrics.database_up.set(0)
    return Response(generate_latest(services.metrics.registry), media_type=CONTENT_TYPE_LATEST)
