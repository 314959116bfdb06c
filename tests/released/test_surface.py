"""Each .txt file lists the public surface of one release. A line is never taken out of one."""

from pathlib import Path

import pytest

from assistant.settings import VARIABLES
from tests.support.surface import surface


@pytest.mark.parametrize("listed", sorted(Path(__file__).parent.glob("*.txt")), ids=lambda file: file.stem)
def test_all_that_was_released_is_still_there(app, listed):
    released = set(listed.read_text(encoding="utf-8").splitlines())
    assert len(released) > 200
    assert released - surface(app, VARIABLES) == set()
