"""A real nginx on loopback, running deploy/nginx.conf with only its addresses and paths replaced."""

import os
import shutil
import socket
import ssl
import subprocess
from contextlib import contextmanager
from pathlib import Path

import pytest

from tests.support.live import free_port, wait_until

DEPLOY = Path(__file__).parents[2] / "deploy"


def program(name):
    found = shutil.which(name, path=f"{os.environ['PATH']}:/usr/sbin")
    return found or pytest.skip(f"{name} is not installed")


class Proxy:
    def __init__(self, folder, servers):
        self.folder, self.servers = folder, servers
        self.port, self.plain_port = free_port(), free_port()
        self.url = f"https://127.0.0.1:{self.port}"
        subject = ["-subj", "/CN=cta", "-addext", "subjectAltName=IP:127.0.0.1"]
        key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes", "-keyout", "key.pem"]
        command = [program("openssl"), "req", "-x509", *subject, *key, "-out", "certificate.pem"]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
        self.tls = ssl.create_default_context(cafile=folder / "certificate.pem")

    @contextmanager
    def running(self):
        (self.folder / "nginx.conf").write_text(self._configuration())
        command = [program("nginx"), "-p", self.folder, "-c", "nginx.conf", "-e", "stderr"]
        with subprocess.Popen(command) as nginx:
            try:
                wait_until(lambda: nginx.poll() is not None or self._listens(), "nginx")
                assert nginx.poll() is None
                yield self
            finally:
                nginx.terminate()

    def logs(self):
        return "".join(file.read_text() for file in self.folder.glob("*.log"))

    def _configuration(self):
        example = (DEPLOY / "nginx.conf").read_text()
        for theirs, ours in {
            "listen 80;": f"listen 127.0.0.1:{self.plain_port};",
            "listen 443 ": f"listen 127.0.0.1:{self.port} ",
            "127.0.0.1:8018 ": f"127.0.0.1:{self.servers[0].port} ",
            "127.0.0.1:8019 ": f"127.0.0.1:{self.servers[1].port} ",
            "/etc/ssl/cta": str(self.folder),
            "/var/log/nginx": str(self.folder),
        }.items():
            assert theirs in example
            example = example.replace(theirs, ours)
        spools = "".join(f"{kind}_temp_path spool;" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
        return f"daemon off; pid nginx.pid; events {{}} http {{ {spools}\n{example} }}"

    def _listens(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0
