"""A real, throw-away PostgreSQL on a free loopback port."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path
from uuid import uuid4

import psutil
import psycopg
import pytest

from tests.support.live import free_port


def _programs():
    on_path = shutil.which("initdb")
    found = [Path(on_path).resolve()] if on_path else sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    if not found:
        pytest.skip("PostgreSQL's server programs (initdb, pg_ctl) are not installed")
    return found[-1].parent


class PostgreSQL:
    def __init__(self):
        self._programs = _programs()
        # It refuses to run as root, and its own user cannot enter pytest's folders.
        self._user = "nobody" if os.geteuid() == 0 else None
        self._folder = Path(tempfile.mkdtemp(prefix="cta-postgresql-"))
        self._port = free_port()
        self._running = False

    def __enter__(self):
        if self._user:
            shutil.chown(self._folder, self._user)
        self._run("initdb", "--username=cta", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync")
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()
        shutil.rmtree(self._folder)

    def start(self):
        if not self._running:
            # A zone that is neither UTC nor ours shows any time that lost its offset.
            options = f"-p {self._port} -h 127.0.0.1 -k '' -c fsync=off -c timezone=America/Cayenne"
            self._run("pg_ctl", "start", "--wait", "--timeout=120", "--log=log", "-o", options)
            self._running = True

    def stop(self):
        if self._running:
            self._run("pg_ctl", "stop", "--wait", "--mode=fast")
            self._running = False

    @contextmanager
    def frozen(self):
        """Its processes are suspended: connections stay open, and nothing answers."""
        server = psutil.Process(int((self._folder / "data" / "postmaster.pid").read_text().split()[0]))
        server.suspend()
        processes = [server, *server.children()]
        try:
            for process in processes:
                with suppress(psutil.NoSuchProcess):
                    process.suspend()
            yield
        finally:
            for process in processes:
                with suppress(psutil.NoSuchProcess):
                    process.resume()

    def new_database(self, options=""):
        """The address of an empty database."""
        server, name = f"postgresql://cta@127.0.0.1:{self._port}", f"test_{uuid4().hex}"
        with psycopg.connect(f"{server}/postgres", autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name} {options}")
        return f"{server}/{name}"

    def _run(self, program, *arguments):
        command = [self._programs / program, *arguments, "-D", self._folder / "data"]
        done = subprocess.run(command, user=self._user, cwd=self._folder, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
