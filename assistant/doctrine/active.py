"""The doctrine in effect: the shipped files, overlaid with the service's latest valid revision."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path

from assistant.doctrine.loading import build_doctrine, load_doctrine, merged_sources
from assistant.doctrine.model import Doctrine
from assistant.doctrine.proof import AdviceFault, advice_faults
from assistant.doctrine.readings import remove_confirmed_marks
from assistant.doctrine.revisions import Revision, history_folder, read_revision, revision_numbers
from assistant.doctrine.yaml_file import DoctrineError

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class InEffect:
    """The doctrine in effect, with the revision that it comes from and any warnings."""

    doctrine: Doctrine
    revision: Revision
    # The highest revision number, valid or not.
    latest: int
    # Why the latest revision does not apply as it was meant to.
    warning: str | None = None
    # Only a warning here: a doctrine that is already in use stays in use.
    advice_faults: tuple[AdviceFault, ...] = ()

    @property
    def advice_warning(self) -> str | None:
        """The advice faults as one French message, or None if there are none."""
        lines = ["La doctrine en vigueur peut donner de mauvaises consignes.", *map(str, self.advice_faults)]
        return "\n".join(lines) if self.advice_faults else None


def active_doctrine() -> Doctrine:
    """The doctrine in effect. It is cached until a new revision appears, so a call only lists a small folder."""
    return in_effect().doctrine


def in_effect() -> InEffect:
    """The doctrine in effect, with its revision and its warnings."""
    folder = history_folder()
    return _in_effect(folder, tuple(revision_numbers(folder)))


def doctrine_of(revision: Revision, shipped: Mapping[str, str] | None = None) -> Doctrine:
    """The doctrine that a revision's files give when laid over `shipped`, by default today's shipped files."""
    if not revision.own and not revision.confirmed:
        return load_doctrine()
    sources = merged_sources(revision.own, shipped)
    confirmed = remove_confirmed_marks(sources, revision.confirmed)
    return build_doctrine(sources, confirmed)


@lru_cache(maxsize=4)
def _in_effect(folder: Path, numbers: tuple[int, ...]) -> InEffect:
    """The latest revision that loads. One that no longer fits the shipped files uses its own copy of the old ones."""
    latest, warning = max(numbers, default=0), None
    for number in numbers:
        try:
            revision = read_revision(folder, number)
            try:
                return _with_advice_faults(InEffect(doctrine_of(revision), revision, latest, warning))
            except DoctrineError as error:
                doctrine = doctrine_of(revision, revision.shipped)
                warning = f"Vos fichiers ne s’accordent plus avec la doctrine livrée ; l’ancienne est gardée.\n{error}"
                _log.warning(warning)
                return _with_advice_faults(InEffect(doctrine, revision, latest, warning))
        except DoctrineError as error:
            warning = warning or f"La révision {number} est écartée ; la précédente s’applique.\n{error}"
            _log.warning(warning)
    return InEffect(load_doctrine(), Revision(), latest, warning)


def _with_advice_faults(current: InEffect) -> InEffect:
    """Adds and logs the advice faults. The shipped doctrine is skipped to save time: the tests prove it."""
    if current.revision.own:
        current = replace(current, advice_faults=tuple(advice_faults(current.doctrine)))
    if current.advice_warning:
        _log.warning(current.advice_warning)
    return current
