"""`cta serve`: start the server."""

from assistant.cli.options import Host, Port
from assistant.cli.terminal import new_app, out

app = new_app()


@app.command()
def serve(host: Host = "127.0.0.1", port: Port = 8018) -> None:
    """Start the console, the API and the chat channels."""
    from assistant.accounts.store import Accounts
    from assistant.app import create_app
    from assistant.db.in_use import serving
    from assistant.web.logs import log_as_json
    from assistant.web.server import address_of, listen, run

    log_as_json()
    with serving(), listen(host, port) as listener:
        application = create_app()
        address = address_of(listener)
        out.print(f"Console: {address}")
        if key := Accounts(application.state.services.database).new_setup_key():
            out.print(f"Create the administrator with this one-time link: {address}/connexion/premiere?cle={key}")
        run(application, listener)
