"""The pages for logging in, and the administrator's."""

from fastapi import APIRouter

from assistant.accounts.pages import administration, login

router = APIRouter()
router.include_router(login.router)
router.include_router(administration.router)
