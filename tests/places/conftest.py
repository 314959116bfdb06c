import pytest

from assistant.demo import PLACE_FILES
from assistant.dialogue import Assessor, load_assessor
from assistant.places.editing import open_base
from assistant.places.importing import import_files
from assistant.places.reader import PlaceReader


@pytest.fixture(scope="session")
def assessor_with(tmp_path_factory):
    """An assessor over an address base made of these files."""

    def build(*files):
        plain = load_assessor()
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("CTA_HOME", str(tmp_path_factory.mktemp("places")))
            import_files(files)
            return Assessor(plain.doctrine, plain.reader, PlaceReader(open_base()))

    return build


@pytest.fixture(scope="session")
def assessor(assessor_with):
    """Over the demo's extract: Guéret, Aubusson, Sainte-Feyre and Ahun."""
    return assessor_with(*PLACE_FILES)
