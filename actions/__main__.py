"""`python -m actions PORT`: the action server. `python -m rasa_sdk` would listen on every interface."""

import logging
import sys
import warnings
from dataclasses import asdict
from functools import partial
from typing import Any

from rasa_sdk import Tracker
from rasa_sdk.endpoint import create_app
from rasa_sdk.events import FollowupAction, SlotSet
from rasa_sdk.executor import ActionExecutor, CollectingDispatcher

from actions.turns import ACTIONS, ExtraReplies, take_turn
from assistant.dialogue import load_assessor
from assistant.dialogue.events import parse_event
from assistant.errors import CtaError
from assistant.novi_plan import load_plan

SLOT = "call_events"


def run_action(
    extra_replies: ExtraReplies, dispatcher: CollectingDispatcher, tracker: Tracker, domain: object
) -> list[Any]:
    """Runs an action of domain/rasa/domain.yml. The call is kept in a slot, so this server has no state."""
    events = [parse_event(event) for event in tracker.get_slot(SLOT) or []]
    # JSON can carry half a surrogate pair, which is not text.
    message = (tracker.latest_message.get("text") or "").encode(errors="replace").decode()
    outcome = take_turn(load_assessor(), events, message, extra_replies)
    for reply in outcome.replies:
        dispatcher.utter_message(text=reply.text, buttons=[asdict(button) for button in reply.buttons])
    # Our Rasa rules treat an action with no follow-up as failed.
    if outcome.events is None:
        return [FollowupAction("action_session_start")]
    return [SlotSet(SLOT, [event.model_dump(mode="json") for event in outcome.events]), FollowupAction("action_listen")]


def serve(port: int) -> None:
    """Serves the actions on the loopback interface."""
    logging.basicConfig(level=logging.WARNING)
    # The rasa-sdk version that matches Rasa's does not run on Python 3.11. tests/rasa checks that ours works.
    warnings.filterwarnings("ignore", message="Your versions of rasa and rasa_sdk")
    # Load the models and the plan now, so that the first caller does not wait.
    load_assessor().assess([])
    load_plan()
    executor = ActionExecutor()
    for name, extra_replies in ACTIONS.items():
        executor.register_function(name, partial(run_action, extra_replies))
    app = create_app(executor, cors_origins=[])
    app.run(host="127.0.0.1", port=port, single_process=True, motd=False, access_log=False)


if __name__ == "__main__":
    try:
        serve(int(sys.argv[1]))
    except (CtaError, OSError) as error:
        sys.exit(f"action server: {error}")
