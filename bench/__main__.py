"""Measures speed, memory and faults against their goals. The exit status is 1 if one is missed."""

import argparse
import os
import platform
import subprocess
import sys
import tempfile
from collections.abc import Callable

from assistant.errors import CtaError
from bench import hostile, load, places, review, scaling, speed
from bench.measuring import Rows
from bench.rasa_training import cached_epochs

Part = Callable[[argparse.Namespace], Rows]

USUAL: dict[str, Part] = {
    "assessment": lambda options: speed.assessment(options.epochs, options.phrases),
    "turns": lambda _: speed.turns(),
    "memory": lambda options: speed.memory(options.epochs, options.phrases),
    "start": lambda options: speed.start(options.epochs, options.phrases),
    "scaling": lambda _: scaling.scaling(),
    "typing": lambda options: load.typing(options.takers, options.seconds),
    "flood": lambda options: load.flood(options.takers, options.seconds),
    "hostile": lambda _: hostile.hostile(),
}
LONG: dict[str, Part] = {
    "review": lambda options: review.review(options.calls, options.database),
    "places": lambda _: places.places(),
    "kills": lambda options: load.kills(options.kills),
    "peer": lambda options: _module("bench.rasa_peer", "--epochs", str(options.epochs or cached_epochs() or 1)),
    "speech": lambda _: _module("bench.speech", "latency"),
}
PARTS = USUAL | LONG
# The speech model lies in the user's own data folder, which the other parts must not see.
_USERS_ENVIRONMENT = dict(os.environ)


def main() -> None:
    options = _options()
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    missed = 0
    with tempfile.TemporaryDirectory(prefix="cta-bench-") as home:
        for name in [name for name in os.environ if name.startswith("CTA_") and not name.startswith("CTA_RASA_")]:
            del os.environ[name]
        os.environ["CTA_HOME"] = home
        for name in PARTS if "all" in options.parts else options.parts or USUAL:
            print(f"\n{name} (load average {os.getloadavg()[0]:.1f})", flush=True)
            for row in PARTS[name](options):
                print(row, flush=True)
                missed += row.met is False
    print(f"\n{missed} goal(s) missed." + ("" if options.parts else f" Run only when named: {', '.join(LONG)}."))
    sys.exit(1 if missed else 0)


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="script/bench", description=__doc__)
    choices = f"by default {', '.join(USUAL)}; also {', '.join(LONG)}, or all"
    parser.add_argument("parts", nargs="*", metavar="PART", help=choices)
    parser.add_argument("--epochs", type=_count, help="train the peer, unless it is cached (default: the best cached)")
    parser.add_argument("--phrases", type=_count, help="with --epochs, train a lighter peer on this many only")
    parser.add_argument("--takers", type=_count, default=50, help="typing; the flood has ten times more (default: 50)")
    parser.add_argument("--seconds", type=_count, default=60, help="typing and flood (default: 60)")
    parser.add_argument("--kills", type=_count, default=100, help="kills (default: 100)")
    parser.add_argument("--calls", type=_count, default=1_000_000, help="review (default: a million)")
    parser.add_argument("--database", help="review: an empty scratch database, or one filled by an earlier run")
    options = parser.parse_intermixed_args()
    if unknown := set(options.parts) - {*PARTS, "all"}:
        parser.error(f"there is no part {min(unknown)!r}: {choices}")
    return options


def _count(typed: str) -> int:
    if not typed.isdecimal() or int(typed) < 1:
        raise argparse.ArgumentTypeError(f"{typed!r} is not a number from 1 up")
    return int(typed)


def _module(*command: str) -> Rows:
    """A benchmark that prints its own figures, which have no goal."""
    if subprocess.run([sys.executable, "-m", *command], env=_USERS_ENVIRONMENT).returncode:
        raise CtaError(f"{command[0]} failed")
    return iter(())


try:
    main()
except CtaError as error:
    sys.exit(f"script/bench: {error}")
