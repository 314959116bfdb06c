"""What programs may rely on, read from the product as it runs: commands, flags, routes, variables and Python names."""

import inspect
from importlib import import_module

import typer
from fastapi.routing import iter_route_contexts
from pydantic import BaseModel


def commands_and_flags():
    def walk(name, command):
        yield name
        for parameter in command.params:
            flags = [*parameter.opts, *parameter.secondary_opts]
            yield from (f"{name} {flag}" for flag in flags if flag.startswith("-"))
        for child, subcommand in getattr(command, "commands", {}).items():
            yield from walk(f"{name} {child}", subcommand)

    for name in import_module("assistant.cli.main").COMMANDS:
        module = import_module(f"assistant.cli.{'import_logs' if name == 'import' else name}")
        yield from walk(f"cta {name}", typer.main.get_command(module.app))


def routes(app):
    for route in iter_route_contexts(app.routes):
        path = route.path or route.starlette_route.path
        if not path.startswith("/static"):
            yield from (f"{method} {path}" for method in route.methods or ["SOCKET"])


def python_names():
    dialogue = import_module("assistant.dialogue")
    for function in (dialogue.assess, dialogue.load_assessor, dialogue.Assessor.assess):
        yield f"assistant.dialogue.{function.__qualname__}({', '.join(inspect.signature(function).parameters)})"
    yield f"assistant.errors.{import_module('assistant.errors').CtaError.__name__}"
    for name in ("assistant.dialogue.events", "assistant.dialogue.assessment"):
        for title, model in inspect.getmembers(import_module(name), inspect.isclass):
            if issubclass(model, BaseModel) and model.__module__ == name and not title.startswith("_"):
                yield f"{name}.{title}"
                yield from (f"{name}.{title}.{field}" for field in model.model_fields)


def surface(app, variables):
    return {*commands_and_flags(), *routes(app), *python_names(), *variables}
