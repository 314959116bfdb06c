"""The doctrine pages: anyone browses; an administrator confirms and adapts."""

from fastapi import APIRouter

from assistant.doctrine_admin.pages import adapting, browsing

router = APIRouter(include_in_schema=False)
router.include_router(browsing.router)
router.include_router(adapting.router)
