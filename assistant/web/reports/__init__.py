"""The Belgian intervention report: the list, the form, the printed page and the exports."""

from fastapi import APIRouter, Depends

from assistant.web.access import supervisor
from assistant.web.reports import downloads, pages

router = APIRouter(dependencies=[Depends(supervisor)])
router.include_router(pages.router)
router.include_router(downloads.router)
