"""Runs the application."""

import gc
import socket

import uvicorn
from fastapi import FastAPI

from assistant.errors import CtaError
from assistant.web.middleware import MAX_BODY_BYTES


def listen(host: str, port: int) -> socket.socket:
    """A socket listening on the host and port. Port 0 takes any free one."""
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise CtaError(f"cannot listen on {host}:{port}: {error.strerror}. Choose another --host or --port.") from None
    # Connections inherit TCP_NODELAY. Without it, each answer waits 40 ms for its headers to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    """The URL at which a browser on this machine reaches the socket."""
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def run(app: FastAPI, listener: socket.socket) -> None:
    """Serves the application until interrupted."""
    # Exempt what is already loaded from garbage collection: scanning it each time would stall every request.
    gc.collect()
    gc.freeze()
    config = uvicorn.Config(
        app,
        log_config=None,
        access_log=False,
        server_header=False,
        ws_max_size=MAX_BODY_BYTES,
        timeout_keep_alive=75,
        timeout_graceful_shutdown=5,
    )
    uvicorn.Server(config).run([listener])
