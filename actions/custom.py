"""The actions that domain/rasa/domain.yml names. The call lives in a slot, so the action server keeps no state."""

from dataclasses import asdict
from typing import Any

from rasa_sdk import Tracker
from rasa_sdk.events import FollowupAction, SlotSet
from rasa_sdk.executor import CollectingDispatcher

from actions import turns
from assistant.dialogue import load_assessor
from assistant.dialogue.events import parse_event

SLOT = "call_events"


def run(addition: turns.Addition, dispatcher: CollectingDispatcher, tracker: Tracker, domain: object) -> list[Any]:
    events = [parse_event(event) for event in tracker.get_slot(SLOT) or []]
    # JSON can carry half a surrogate pair, which is not text.
    message = (tracker.latest_message.get("text") or "").encode(errors="replace").decode()
    outcome = turns.take_turn(load_assessor(), events, message, addition)
    for reply in outcome.replies:
        dispatcher.utter_message(text=reply.text, buttons=[asdict(button) for button in reply.buttons])
    # Without a follow-up, the rules take the action to have failed.
    if outcome.events is None:
        return [FollowupAction("action_session_start")]
    return [SlotSet(SLOT, [event.model_dump(mode="json") for event in outcome.events]), FollowupAction("action_listen")]
