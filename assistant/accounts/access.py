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

_FORM_CONTENT_TYPES = ("application/x-www-form-urlencoded", "multipart/form-data")


async def current_user(connection: HTTPConnection) -> User:
    """The user that AuthMiddleware identified. A write made with a session cookie must carry its CSRF token."""
    user: User | None = connection.scope.get("user")
    if user is None:
        raise refusal(connection, 401, NOT_LOGGED_IN)
    if user.csrf and isinstance(connection, Request) and connection.method not in ("GET", "HEAD"):
        sent = await _sent_csrf_token(connection)
        if not hmac.compare_digest(sent.encode(errors="replace"), user.csrf.encode()):
            raise refusal(connection, 403, "Jeton CSRF absent ou périmé : rechargez la page.")
    return user


CurrentUser = Annotated[User, Depends(current_user)]


async def require_login_unless_public(connection: HTTPConnection) -> None:
    """Requires the login and the CSRF token unless the route is public. Every route depends on it."""
    if not is_public(connection.scope["endpoint"]):
        await current_user(connection)


def _role_dependency(role: Role, role_plural: str) -> Callable[..., Awaitable[User]]:
    """A dependency that gives the current user, and refuses anyone below `role`."""

    async def user_with_role(connection: HTTPConnection, user: CurrentUser) -> User:
        if not user.role.covers(role):
            raise refusal(connection, 403, f"Accès réservé aux {role_plural}.")
        return user

    return user_with_role


supervisor = _role_dependency(Role.SUPERVISOR, "superviseurs")
administrator = _role_dependency(Role.ADMINISTRATOR, "administrateurs")
Supervisor = Annotated[User, Depends(supervisor)]
Administrator = Annotated[User, Depends(administrator)]


async def _sent_csrf_token(request: Request) -> str:
    if header := request.headers.get("x-csrf-token"):
        return header
    if request.headers.get("content-type", "").startswith(_FORM_CONTENT_TYPES):
        return str((await request.form()).get("csrf", ""))
    return ""
