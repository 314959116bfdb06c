"""The supervisor's pages, and the call taker's own calls."""

from fastapi import APIRouter

from assistant.review.pages import dashboard, listing, own_calls, personal_data, phrases, replay

router = APIRouter()
# The replay comes last, because /revue/{call_id} would also match the other pages' paths.
for part in (listing, dashboard, phrases, personal_data, own_calls, replay):
    router.include_router(part.router)
