"""Rasa's command line, patched where Rasa 3.6 has no setting. Unlike the rest of actions/, it runs on Python 3.10."""

import logging
import sys
import warnings
from importlib import import_module
from typing import Any

# Rasa waits five minutes for a frozen action server. A call taker must be told sooner.
_ACTION_TIMEOUT_SECONDS = 10
_LOGGERS_THAT_QUOTE_MESSAGES = (
    "rasa.core.channels.rest",
    "rasa.shared.core.training_data.story_reader.yaml_story_reader",
)


def main() -> None:
    serving = sys.argv[1:2] == ["run"]
    show = warnings.showwarning

    # Rasa overrides warning filters. Its warnings help with training data, but a server's may quote a caller.
    def show_if_useful(message: Any, category: type[Warning], *where: Any) -> None:
        if category is UserWarning and not serving:
            show(message, category, *where)

    warnings.showwarning = show_if_useful  # type: ignore[assignment]
    if serving:
        for name in _LOGGERS_THAT_QUOTE_MESSAGES:
            logging.getLogger(name).addFilter(lambda record: False)
        vars(import_module("rasa.core.actions.action"))["DEFAULT_REQUEST_TIMEOUT"] = _ACTION_TIMEOUT_SECONDS
    import_module("rasa.__main__").main()


if __name__ == "__main__":
    main()
