"""Parameter types for routes and WebSockets: `user: CurrentUser`, `Supervisor`, `Administrator`, `call: OwnCall`."""

import hmac
from collections.abc import Awaitable, Callable
from typing import Annotated

from fastapi import Depends, HTTPException, Request, WebSocketException
from fastapi.security import HTTPBearer
from starlette.requests import HTTPConnection
from starlette.status import WS_1008_POLICY_VIOLATION

from assistant.accounts.tables import Role
from assistant.accounts.users import User
from assistant.calls.tables import Call
from assistant.web.errors import NOT_LOGGED_IN
from assistant.web.services import AppServices

# Only tells OpenAPI about tokens; the gate checks them.
documented_token = HTTPBearer(auto_error=False, description="From `cta token add NAME`.")

_FORMS = ("application/x-www-form-urlencoded", "multipart/form-data")


async def current_user(connection: HTTPConnection) -> User:
    """Whoever the gate recognised. A session's writes must also carry its CSRF token."""
    user: User | None = connection.scope.get("user")
    if user is None:
        raise _refusal(connection, 401, NOT_LOGGED_IN)
    if user.csrf and isinstance(connection, Request) and connection.method not in ("GET", "HEAD"):
        sent = await _csrf_sent(connection)
        if not hmac.compare_digest(sent.encode(errors="replace"), user.csrf.encode()):
            raise _refusal(connection, 403, "Jeton CSRF absent ou périmé : rechargez la page.")
    return user


CurrentUser = Annotated[User, Depends(current_user)]


def _holding(role: Role, title: str) -> Callable[..., Awaitable[User]]:
    async def holder(connection: HTTPConnection, user: CurrentUser) -> User:
        if not user.role.covers(role):
            raise _refusal(connection, 403, f"Accès réservé aux {title}.")
        return user

    return holder


supervisor = _holding(Role.SUPERVISOR, "superviseurs")
administrator = _holding(Role.ADMINISTRATOR, "administrateurs")
Supervisor = Annotated[User, Depends(supervisor)]
Administrator = Annotated[User, Depends(administrator)]


def own_call(call_id: str, connection: HTTPConnection, user: CurrentUser, services: AppServices) -> Call:
    """The call named by the route's `call_id`, if this user may open it."""
    return permitted(services.calls.get(call_id), connection, user)


def permitted(call: Call, connection: HTTPConnection, user: User) -> Call:
    if not user.may_open(call):
        raise _refusal(connection, 403, "Cet appel est celui d’un autre opérateur.")
    return call


OwnCall = Annotated[Call, Depends(own_call)]


async def _csrf_sent(request: Request) -> str:
    if header := request.headers.get("x-csrf-token"):
        return header
    if request.headers.get("content-type", "").startswith(_FORMS):
        return str((await request.form()).get("csrf", ""))
    return ""


def _refusal(connection: HTTPConnection, status: int, reason: str) -> Exception:
    if connection.scope["type"] == "websocket":
        return WebSocketException(WS_1008_POLICY_VIOLATION, reason)
    return HTTPException(status, reason, {"WWW-Authenticate": "Bearer"} if status == 401 else None)
