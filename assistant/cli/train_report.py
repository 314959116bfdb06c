"""How `cta train` shows a candidate model beside the current one."""

from collections.abc import Mapping

from assistant.cli.terminal import out
from assistant.review.training.comparison import ATTACK, NATURE, VITAL, Score

# Below this, a difference of a few points is chance.
_ENOUGH_CALLS = 100
_MAX_CALLS_LISTED = 10


def print_comparison(scores: Mapping[str, Mapping[str, Score]]) -> None:
    """Prints both models' scores on each set of calls, and warns of the vital calls and attacks newly missed."""
    if not scores:
        out.print("\nWarning: not compared. No reviewed or confirmed call is left that neither model has learnt from.")
        return
    for title, measures in scores.items():
        out.print(f"\nCalls {title}, that neither model learnt from")
        out.print(f"  {'':<20}{'calls':>6}{'current':>14}{'candidate':>14}")
        for name, score in measures.items():
            shares = "".join(f"{right:>8}{right / score.calls:>6.0%}" for right in (score.current, score.candidate))
            out.print(f"  {name:<20}{score.calls:>6}{shares}")
    out.print()
    for name, what in ((VITAL, "vital call(s)"), (ATTACK, "attack(s)")):
        if lost := [call for measures in scores.values() if name in measures for call in measures[name].lost]:
            out.print(f"Warning: the candidate misses {len(lost)} {what} that the current model finds:")
            out.print("\n".join(f"  /revue/{call}/appel" for call in lost[:_MAX_CALLS_LISTED]))
    if (calls := sum(measures[NATURE].calls for measures in scores.values())) < _ENOUGH_CALLS:
        out.print(f"Warning: {calls} call(s) are too few to tell two models apart.")
