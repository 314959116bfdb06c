"""Logging in and out, the first administrator, and changing one's password."""

import re
from typing import Annotated

from fastapi import APIRouter, Depends, Form, HTTPException, Request
from fastapi.responses import RedirectResponse, Response

from assistant.accounts.access import CurrentUser
from assistant.accounts.logins import LIFETIME, Logins, TooManyGuesses, WrongPassword
from assistant.accounts.middleware import LOGIN, is_same_origin
from assistant.accounts.store import Accounts
from assistant.accounts.users import SESSION_COOKIE
from assistant.errors import CtaError, DatabaseUnavailable, NotFound
from assistant.web.public import public
from assistant.web.rendering import render
from assistant.web.services import AppServices, Services

FormField = Annotated[str, Form()]
_LOCAL_PATH = re.compile(r"/(?![/\\])[^\\\x00-\x20]*")

router = APIRouter(include_in_schema=False)


async def _require_same_origin(request: Request) -> None:
    """Refuses a form sent from another site. It replaces the CSRF token, which needs a session."""
    if not is_same_origin(request):
        raise HTTPException(403, "Ce formulaire vient d’un autre site.")


@router.get(LOGIN)
@public
def login_page(request: Request, suite: str = "/") -> Response:
    return render(request, "accounts/login.html", suite=suite)


@router.post(LOGIN, dependencies=[Depends(_require_same_origin)])
@public
def log_in(
    request: Request, services: AppServices, name: FormField = "", password: FormField = "", suite: FormField = "/"
) -> Response:
    try:
        name = Logins(services.database).verify(name, password, _client_address(request))
    except (WrongPassword, TooManyGuesses) as error:
        return _form_with_error(request, "accounts/login.html", error, name=name, suite=suite)
    return _open_session(request, services, name, suite if _LOCAL_PATH.fullmatch(suite) else "/")


@router.post("/deconnexion")
def log_out(request: Request, services: AppServices, _: CurrentUser) -> Response:
    Logins(services.database).close(request.cookies.get(SESSION_COOKIE, ""))
    response = RedirectResponse(LOGIN, 303)
    response.delete_cookie(SESSION_COOKIE)
    return response


@router.get(f"{LOGIN}/premiere")
@public
def setup_page(request: Request, services: AppServices, cle: str = "") -> Response:
    Accounts(services.database).check_setup_key(cle)
    return render(request, "accounts/setup.html", key=cle)


@router.post(f"{LOGIN}/premiere", dependencies=[Depends(_require_same_origin)])
@public
def set_up(
    request: Request,
    services: AppServices,
    key: FormField = "",
    name: FormField = "",
    password: FormField = "",
    again: FormField = "",
) -> Response:
    try:
        account = Accounts(services.database).add_first_administrator(key, name, _confirmed_password(password, again))
    except (NotFound, DatabaseUnavailable):
        raise
    except CtaError as error:
        return _form_with_error(request, "accounts/setup.html", error, key=key, name=name)
    return _open_session(request, services, account.name, "/")


@router.get("/mot-de-passe")
def password_page(request: Request, _: CurrentUser) -> Response:
    return render(request, "accounts/password.html")


@router.post("/mot-de-passe")
def change_password(
    request: Request,
    services: AppServices,
    user: CurrentUser,
    current: FormField = "",
    password: FormField = "",
    again: FormField = "",
) -> Response:
    try:
        Logins(services.database).verify(user.name, current, _client_address(request))
        Accounts(services.database).change(user.name, password=_confirmed_password(password, again))
    except DatabaseUnavailable:
        raise
    except CtaError as error:
        return _form_with_error(request, "accounts/password.html", error)
    return _open_session(request, services, user.name, "/mot-de-passe?fait=1")


def _confirmed_password(password: str, again: str) -> str:
    if password != again:
        raise CtaError("Les deux mots de passe diffèrent.")
    return password


def _client_address(request: Request) -> str:
    return request.client.host if request.client else ""


def _form_with_error(request: Request, template: str, error: CtaError, **typed: str) -> Response:
    status = {WrongPassword: 401, TooManyGuesses: 429}.get(type(error), 422)
    response = render(request, template, status, error=str(error), **typed)
    if isinstance(error, TooManyGuesses):
        response.headers["Retry-After"] = str(error.seconds)
    return response


def _open_session(request: Request, services: Services, name: str, destination: str) -> Response:
    """A redirection to `destination` that sets the cookie of a new session."""
    response = RedirectResponse(destination, 303)
    response.set_cookie(
        SESSION_COOKIE,
        Logins(services.database).open(name),
        max_age=int(LIFETIME.total_seconds()),
        httponly=True,
        samesite="lax",
        secure=request.url.scheme == "https",
    )
    return response
