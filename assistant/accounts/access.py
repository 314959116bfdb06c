"""Parameter types for routes and WebSockets: `user: CurrentUser`, `Supervisor`, `Administrator`."""

import hmac
from collections.abc import Awaitable, Callable
from typing import Annotated

from fastapi import Depends, Request
from starlette.requests import HTTPConnection

from assistant.accounts.tables import Role
from assistant.accounts.users import User
from assistant.web.errors import NOT_LOGGED_IN, refusal
from assistant.web.public import is_public

_FORMS = ("application/x-www-form-urlencoded", "multipart/form-data")


async def current_user(connection: HTTPConnection) -> User:
    """Whoever AuthMiddleware recognised. A session's writes must also carry its CSRF token."""
    user: User | None = connection.scope.get("user")
    if user is None:
        raise refusal(connection, 401, NOT_LOGGED_IN)
    if user.csrf and isinstance(connection, Request) and connection.method not in ("GET", "HEAD"):
        sent = await _csrf_sent(connection)
        if not hmac.compare_digest(sent.encode(errors="replace"), user.csrf.encode()):
            raise refusal(connection, 403, "Jeton CSRF absent ou périmé : rechargez la page.")
    return user


CurrentUser = Annotated[User, Depends(current_user)]


async def closed_unless_public(connection: HTTPConnection) -> None:
    """A dependency of the whole application, so that no route can forget the login or the CSRF token."""
    if not is_public(connection.scope["endpoint"]):
        await current_user(connection)


def _requiring(role: Role, title: str) -> Callable[..., Awaitable[User]]:
    async def user_with_role(connection: HTTPConnection, user: CurrentUser) -> User:
        if not user.role.covers(role):
            raise refusal(connection, 403, f"Accès réservé aux {title}.")
        return user

    return user_with_role


supervisor = _requiring(Role.SUPERVISOR, "superviseurs")
administrator = _requiring(Role.ADMINISTRATOR, "administrateurs")
Supervisor = Annotated[User, Depends(supervisor)]
Administrator = Annotated[User, Depends(administrator)]


async def _csrf_sent(request: Request) -> str:
    if header := request.headers.get("x-csrf-token"):
        return header
    if request.headers.get("content-type", "").startswith(_FORMS):
        return str((await request.form()).get("csrf", ""))
    return ""
