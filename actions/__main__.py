"""`python -m actions PORT`: the action server. `python -m rasa_sdk` would listen on every interface."""

import logging
import sys
import warnings
from functools import partial

from rasa_sdk.endpoint import create_app
from rasa_sdk.executor import ActionExecutor

from actions.custom import run
from actions.turns import ACTIONS
from assistant.dialogue import load_assessor
from assistant.errors import CtaError
from assistant.novi_plan import load_plan


def serve(port: int) -> None:
    logging.basicConfig(level=logging.WARNING)
    # The rasa-sdk with Rasa's own number does not run on Python 3.11. tests/rasa shows that this pair agrees.
    warnings.filterwarnings("ignore", message="Your versions of rasa and rasa_sdk")
    # Now, so that the first caller does not wait for them.
    load_assessor().assess([])
    load_plan()
    executor = ActionExecutor()
    for name, addition in ACTIONS.items():
        executor.register_function(name, partial(run, addition))
    app = create_app(executor, cors_origins=[])
    app.run(host="127.0.0.1", port=port, single_process=True, motd=False, access_log=False)


if __name__ == "__main__":
    try:
        serve(int(sys.argv[1]))
    except (CtaError, OSError) as error:
        sys.exit(f"action server: {error}")
