"""`cta transcribe`: recordings to text."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from assistant.cli.terminal import err, new_app, out
from assistant.errors import CtaError
from assistant.french import SPEAKERS, stopwatch
from assistant.speech.models import load_engine
from assistant.speech.recordings import Channel, is_audio, transcribe_recording
from assistant.speech.spoken_line import SpokenLine

app = new_app()


@app.command()
def transcribe(
    paths: Annotated[list[Path], typer.Argument(help="Recordings, or folders of them.")],
    caller_channel: Annotated[Channel, typer.Option(help="The caller's side in a stereo recording.")] = "left",
    as_json: Annotated[
        bool, typer.Option("--json", help="One line a recording, which `cta qualify --file` can read.")
    ] = False,
) -> None:
    """Turn recordings into text: WAV, MP3, Ogg/Opus, M4A, FLAC or WebM, of an hour at most."""
    recordings = [recording for path in paths for recording in _recordings(path)]
    load_engine("recordings")
    failed = False
    for recording in recordings:
        try:
            lines = transcribe_recording(recording, caller_channel)
        except CtaError as error:
            err.print(f"cta transcribe: {error}")
            failed = True
            continue
        if as_json:
            turns = [asdict(line) for line in lines]
            print(json.dumps({"id": recording.name, "turns": turns}, ensure_ascii=False), flush=True)
        else:
            _print_transcript(recording, lines, with_name=len(recordings) > 1)
    if failed:
        raise typer.Exit(1)


def _recordings(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    # macOS leaves a hidden "._call.wav" beside each file that it copies.
    found = sorted(each for each in path.iterdir() if each.is_file() and is_audio(each) and each.name[0] != ".")
    if not found:
        raise CtaError(f"{path}: no recording in this folder")
    return found


def _print_transcript(recording: Path, lines: list[SpokenLine], with_name: bool) -> None:
    if with_name:
        out.print(f"== {recording}", style="bold")
    if not lines:
        err.print(f"{recording}: no speech")
    for line in lines:
        out.print(f"{stopwatch(line.start):0>5}  {SPEAKERS[line.speaker]:<9}  {line.text}")
