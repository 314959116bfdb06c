"""The pages of exercises: team rooms, results and printable casualty tables."""

from fastapi import APIRouter

from assistant.drills.pages import results, room

router = APIRouter()
router.include_router(room.router, prefix="/exercices")
router.include_router(results.router, prefix="/exercices")
