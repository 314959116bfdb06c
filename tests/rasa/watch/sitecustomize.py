"""On the PYTHONPATH of the servers under test: notes each process, and notes and stops any look beyond loopback."""

import os
import sys

_LOCAL = (None, "127.0.0.1", "::1", "localhost")


def _note(line):
    with open(os.environ["NETWORK_LOG"], "a") as log:  # noqa: PTH123
        print(line, file=log)


def _watch(event, arguments):
    if event in ("socket.getaddrinfo", "socket.gethostbyname", "socket.gethostbyaddr"):
        host = arguments[0]
    elif event in ("socket.connect", "socket.sendto") and isinstance(arguments[1], tuple):
        host = arguments[1][0]
    else:
        return
    if host not in _LOCAL:
        _note(f"network {event} {host}")
        raise OSError("no network in this test")


_note(f"watching {sys.orig_argv[1:]}".replace("\n", " "))
sys.addaudithook(_watch)
