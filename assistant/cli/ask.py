"""`cta ask`: a question on the mass-casualty plan."""

from typing import Annotated

import typer

from assistant.cli.terminal import new_app, out
from assistant.novi_plan import ask

app = new_app()


@app.command()
def main(
    question: Annotated[list[str], typer.Argument(help='In French: "que fait le DSM ?", "PRV c\'est quoi ?".')],
    as_json: Annotated[bool, typer.Option("--json", help="Print found, text, source, nearest and entries.")] = False,
) -> None:
    """Ask a question on the ORSEC NOVI mass-casualty plan."""
    answer = ask(" ".join(question))
    out.print(answer.model_dump_json() if as_json else answer.text)
