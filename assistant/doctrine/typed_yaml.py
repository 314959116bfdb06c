"""Reading YAML into a model, with its faults worded as the doctrine's are."""

from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ValidationError

from assistant.doctrine.faults import shape_faults
from assistant.doctrine.yaml_file import DoctrineError, read_yaml

Model = TypeVar("Model", bound=BaseModel)


def read_as(model: type[Model], path: Path, context: object = None) -> Model:
    """A YAML file as an instance of `model`. Raises a DoctrineError that lists its faults."""
    return validate_as(model, read_yaml(path), path.name, context)


def validate_as(model: type[Model], written: object, file: str, context: object = None) -> Model:
    """Parsed YAML as an instance of `model`. `file` is the name that the faults cite."""
    try:
        return model.model_validate(written, context=context)
    except ValidationError as error:
        raise DoctrineError("\n".join(shape_faults(error, file))) from None
