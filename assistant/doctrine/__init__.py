"""The doctrine: the YAML files of domain/, loaded into typed models and validated."""

from assistant.doctrine.loading import load_doctrine
from assistant.doctrine.model import Doctrine
from assistant.doctrine.yaml_file import DoctrineError

__all__ = ["Doctrine", "DoctrineError", "load_doctrine"]
