"""The events of a call in, an assessment out."""

from assistant.dialogue.assessor import Assessor
from assistant.dialogue.loading import assess, load_assessor

__all__ = ["Assessor", "assess", "load_assessor"]
