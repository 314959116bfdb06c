"""The shipped scenarios, and an instructor's own from the data folder."""

from dataclasses import dataclass, field
from pathlib import Path

from assistant import paths
from assistant.doctrine import Doctrine
from assistant.doctrine.typed_yaml import read_as
from assistant.drills.phrasebook import FOLDER
from assistant.drills.scenario import KINDS, Scenario
from assistant.errors import CtaError
from assistant.text import fold


@dataclass
class Library:
    """The available scenarios, by name."""

    scenarios: dict[str, Scenario] = field(default_factory=dict)
    # The error of each unreadable file, by scenario name. The other files still load.
    faults: dict[str, str] = field(default_factory=dict)

    def find(self, words: str) -> str | None:
        """A scenario's name, from its number in the list, its name, or words of its name and title."""
        typed, names = fold(words).split(), list(self.scenarios)
        if (name := "-".join(typed)) in self.faults:
            raise CtaError(f"Ce scénario est illisible. {self.faults[name]}")
        numbered = {str(number): name for number, name in enumerate(names, start=1)}
        if name in names or name in numbered:
            return numbered.get(name, name)
        wanted = {word for word in typed if len(word) > 2}
        fitting = (name for name in names if wanted <= set(fold(f"{name} {self.scenarios[name].title}").split()))
        return next(fitting, None) if wanted else None


def instructor_folder() -> Path:
    return paths.home() / "drills"


def load_library(doctrine: Doctrine) -> Library:
    """Reads all scenarios, anew each time so that a new file needs no restart.

    An instructor's file replaces the shipped one of the same name.
    """
    files = {
        scenario_name(file): file
        for folder in (FOLDER / "scenarios", instructor_folder())
        for file in _yaml_files(folder)
    }
    library = Library()
    for name, file in files.items():
        try:
            library.scenarios[name] = read_scenario(file, doctrine)
        except CtaError as error:
            library.faults[name] = str(error)
    library.scenarios = dict(sorted(library.scenarios.items(), key=lambda entry: list(KINDS).index(entry[1].kind)))
    return library


def scenario_name(file: Path) -> str:
    return fold(file.stem).replace(" ", "-")


def read_scenario(file: Path, doctrine: Doctrine) -> Scenario:
    """Reads a scenario file, and checks it against the doctrine."""
    return read_as(Scenario, file, context=doctrine)


def _yaml_files(folder: Path) -> list[Path]:
    found = folder.glob("[!.~]*")
    return sorted(file for file in found if file.suffix.lower() in (".yml", ".yaml") and file.is_file())
