"""Shows what a change of doctrine would do, and applies it once agreed."""

import sys
from contextlib import closing

from rich.progress import track
from rich.prompt import Prompt

from assistant.cli.terminal import err, login_name, out
from assistant.clock import local
from assistant.db.schema import open_database
from assistant.doctrine_admin.changes import Change, apply_change
from assistant.doctrine_admin.preview import compare_calls, count_calls


def preview_and_apply(change: Change, yes: bool, last: int | None) -> None:
    """Prints a change and its effect on the `last` stored calls, then applies it if `yes` or if the user agrees."""
    for line in change.left_out:
        out.print(line, style="yellow")
    if change.is_empty:
        out.print("Rien ne change : c’est déjà la doctrine en vigueur.")
        return
    differences = change.differences
    out.print(f"Doctrine valide. Entrées modifiées : {len(differences)}", style="bold green")
    for difference in differences:
        out.print(f"  {difference.section}, {difference.name}")
        out.print(f"    avant  {difference.before}\n    après  {difference.after}")
    _print_changed_calls(change, last)
    if yes or _user_agrees():
        revision = apply_change(change, login_name(fallback="cta doctrine"))
        way_back = f"cta doctrine back {change.base.revision.number}"
        out.print(f"Révision {revision.number} en vigueur. Pour revenir en arrière : {way_back}", style="bold")
    else:
        out.print("Rien n’a été changé. Ajoutez --yes pour mettre en vigueur.", style="bold")


def _user_agrees() -> bool:
    return sys.stdin.isatty() and Prompt.ask("Mettre en vigueur ?", choices=["oui", "non"], default="non") == "oui"


def _print_changed_calls(change: Change, last: int | None) -> None:
    with closing(open_database()) as database:
        stored = count_calls(database)
        total = min(stored, last or stored)
        compared = compare_calls(database, change, last)
        bar = track(compared, "Appels", total, console=err, transient=True, disable=not err.is_terminal)
        changed = [call for call in bar if call.differs]
    scope = f"les {total} derniers ({stored} enregistrés)" if total < stored else str(stored)
    out.print(f"Appels enregistrés qui auraient un autre départ : {len(changed)} sur {scope}", style="bold")
    for call in changed:
        out.print(f"  {local(call.started_at):%d/%m/%Y %H:%M}  {call.call_id}  {call.nature}")
        out.print(f"    avant  {call.before}\n    après  {call.after}" + ("  PLUS LÉGER" if call.lighter else ""))
