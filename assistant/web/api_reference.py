"""The /docs page: the OpenAPI description, rendered without JavaScript."""

from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.security import HTTPBearer

from assistant.web.rendering import render

router = APIRouter()
# Only tells OpenAPI about tokens; AuthMiddleware checks them.
documented_token = HTTPBearer(auto_error=False, description="From `cta token add NAME`.")


@router.get("/docs")
def reference(request: Request) -> Response:
    return render(request, "reference.html", api=request.app.openapi(), type_of=_type_of)


def _type_of(schema: dict[str, Any]) -> list[tuple[str, bool]]:
    """A type as pieces of text, each with whether it names another schema."""
    if "$ref" in schema:
        return [(schema["$ref"].rpartition("/")[2], True)]
    if options := schema.get("anyOf") or schema.get("oneOf"):
        return [piece for option in options for piece in [(" | ", False), *_type_of(option)]][1:]
    if "items" in schema:
        return [("[", False), *_type_of(schema["items"]), ("]", False)]
    if isinstance(values := schema.get("additionalProperties"), dict):
        return [("{name: ", False), *_type_of(values), ("}", False)]
    if constants := [schema["const"]] if "const" in schema else schema.get("enum"):
        return [(" | ".join(f'"{constant}"' for constant in constants), False)]
    return [(schema.get("format") or schema.get("type", "any"), False)]
