"""The `public` decorator, for routes that need no login. Every other route requires one."""

from collections.abc import Callable
from typing import TypeVar

from fastapi import FastAPI
from fastapi.routing import iter_route_contexts

_Endpoint = TypeVar("_Endpoint", bound=Callable[..., object])
_public_endpoints: set[Callable[..., object]] = set()


def public(endpoint: _Endpoint) -> _Endpoint:
    """Opens a route to anyone. It goes under `@router.get(...)`, on a path that has no parameter."""
    _public_endpoints.add(endpoint)
    return endpoint


def is_public(endpoint: object) -> bool:
    return endpoint in _public_endpoints


def public_paths(app: FastAPI) -> set[str]:
    return {route.path for route in iter_route_contexts(app.routes) if route.path and is_public(route.endpoint)}
