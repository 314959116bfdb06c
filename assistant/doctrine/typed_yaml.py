"""Reading a YAML file into a model."""

from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ValidationError

from assistant.doctrine.yaml_file import DoctrineError, read_yaml

Model = TypeVar("Model", bound=BaseModel)


def read_as(model: type[Model], path: Path) -> Model:
    try:
        return model.model_validate(read_yaml(path))
    except ValidationError as error:
        faults = (
            f"{path.name}: {'.'.join(map(str, fault['loc'])) or 'top'}: {fault['msg']}" for fault in error.errors()
        )
        raise DoctrineError("\n".join(faults)) from None
