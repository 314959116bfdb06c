"""A real `cta serve` process on a free loopback port."""

import os
import socket
import subprocess
import sys
import time
from uuid import uuid4

import httpx

from assistant.accounts.logins import Logins
from assistant.accounts.store import Tokens
from assistant.db.database import sqlite_url
from assistant.db.schema import open_database
from tests.support.people import add_people, sign_in

PATIENCE = 300


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def wait_until(condition, what="the condition"):
    """Returns the first true value of `condition()`."""
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.05)
    return value


class LiveServer:
    """`with LiveServer(folder, env={...}) as server`. It keeps its port and its data across restarts."""

    def __init__(self, home, env=None, people=True, command=(sys.executable, "-m", "assistant", "serve", "--port")):
        home.mkdir(parents=True, exist_ok=True)
        self.home = home
        self.env = {"CTA_HOME": str(home)} | (env or {})
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.database = open_database(self.env.get("CTA_DATABASE_URL") or sqlite_url(home / "cta.sqlite3"))
        self.process = None
        self._command = [*command, str(self.port)]
        self._log = home / f"server-{self.port}.log"
        self._clients = []
        if people:
            add_people(self.database)

    def __enter__(self):
        try:
            self.start()
        except BaseException:
            self.kill()
            raise
        return self

    def __exit__(self, *_):
        self.kill()
        self.database.close()
        for client in self._clients:
            client.close()

    def start(self):
        with self._log.open("ab") as log:
            self.process = subprocess.Popen(self._command, env=os.environ | self.env, stdout=log, stderr=log)
        wait_until(self._answers, "the server")

    def kill(self):
        """kill -9."""
        if self.process:
            self.process.kill()
            self.process.wait()

    def restart(self):
        self.kill()
        self.start()

    def output(self):
        return self._log.read_text(encoding="utf-8")

    def client(self, name=None):
        """An HTTP client logged in as `name`, or else with a new token."""
        client = httpx.Client(base_url=self.url, timeout=PATIENCE, trust_env=False)
        self._clients.append(client)
        if name:
            return sign_in(client, Logins(self.database), name)
        client.headers["Authorization"] = f"Bearer {Tokens(self.database).add(uuid4().hex)}"
        return client

    def _answers(self):
        assert self.process.poll() is None, self.output()
        try:
            return httpx.get(f"{self.url}/health", timeout=PATIENCE, trust_env=False).is_success
        except httpx.TransportError:
            return False
