"""The administrator's page: accounts and API tokens."""

from collections.abc import Callable
from typing import Annotated

from fastapi import APIRouter, Depends, Form, Request
from fastapi.responses import RedirectResponse, Response

from assistant.accounts.access import administrator
from assistant.accounts.pages.login import FormField
from assistant.accounts.store import Accounts, Tokens
from assistant.accounts.tables import ROLE_LABELS, Role
from assistant.errors import CtaError
from assistant.web.errors import http_status_of
from assistant.web.rendering import render
from assistant.web.services import AppServices, Services

router = APIRouter(prefix="/comptes", dependencies=[Depends(administrator)], include_in_schema=False)


@router.get("")
def accounts_page(request: Request, services: AppServices) -> Response:
    return _page(request, services)


@router.post("")
def add_account(
    request: Request,
    services: AppServices,
    role: Annotated[Role, Form()],
    name: FormField = "",
    password: FormField = "",
) -> Response:
    return _apply(request, services, lambda: Accounts(services.database).add(name, role, password))


@router.post("/modifier")
def change_account(
    request: Request,
    services: AppServices,
    name: FormField,
    role: Annotated[Role, Form()],
    active: Annotated[bool, Form()] = False,
    password: FormField = "",
) -> Response:
    def change() -> None:
        Accounts(services.database).change(name, role=role, active=active, password=password or None)

    return _apply(request, services, change)


@router.post("/jetons")
def add_token(request: Request, services: AppServices, name: FormField = "") -> Response:
    try:
        return _page(request, services, new_token=Tokens(services.database).add(name))
    except CtaError as error:
        return _page(request, services, http_status_of(error), error=str(error))


@router.post("/jetons/revoquer")
def revoke_token(request: Request, services: AppServices, name: FormField) -> Response:
    return _apply(request, services, lambda: Tokens(services.database).revoke(name))


def _apply(request: Request, services: Services, change: Callable[[], object]) -> Response:
    """Makes the change and redirects to the page, or shows the page with the error."""
    try:
        change()
    except CtaError as error:
        return _page(request, services, http_status_of(error), error=str(error))
    return RedirectResponse("/comptes?fait=1", 303)


def _page(request: Request, services: Services, status: int = 200, **messages: str) -> Response:
    accounts, tokens = Accounts(services.database).all(), Tokens(services.database).all()
    return render(
        request, "accounts/accounts.html", status, accounts=accounts, tokens=tokens, role_labels=ROLE_LABELS, **messages
    )
