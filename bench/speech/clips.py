"""Synthesises the clips that the tests play: `python -m bench.speech.clips`."""

from pathlib import Path

import yaml

from bench.speech.conditions import write
from bench.speech.voice import say

CLIPS = Path(__file__).resolve().parents[2] / "tests" / "speech" / "clips"

if __name__ == "__main__":
    for name, text in yaml.safe_load((CLIPS / "clips.yml").read_text(encoding="utf-8")).items():
        if not (CLIPS / f"{name}.opus").exists():
            write(say(text), CLIPS / f"{name}.opus", "libopus", 24_000)
