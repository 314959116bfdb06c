"""The pages of exercises: team rooms, results and printable casualty tables."""

from fastapi import APIRouter

from assistant.web.drills import results, room

router = APIRouter()
router.include_router(room.router, prefix="/exercices")
router.include_router(results.router, prefix="/exercices")
