"""Measures the installed speech model on synthetic French: `python -m bench.speech --help`."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from assistant.cli.terminal import new_app
from bench.speech.accuracy import accuracy, mishearings
from bench.speech.latency import crowd, latency
from bench.speech.places import places

app = new_app(__doc__)
for command in (accuracy, latency, crowd, mishearings, places):
    app.command()(command)
app()
