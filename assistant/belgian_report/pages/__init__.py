"""The Belgian intervention report: the list, the form, the printed page and the exports."""

from fastapi import APIRouter, Depends

from assistant.accounts.access import supervisor
from assistant.belgian_report.pages import downloads, form

router = APIRouter(dependencies=[Depends(supervisor)])
router.include_router(form.router)
router.include_router(downloads.router)
