"""The real Rasa and action server, as `script/rasa run` trains and starts them."""

import os
import socket
import subprocess
import time
from contextlib import suppress
from pathlib import Path

import httpx
import psutil

SCRIPT = Path(__file__).resolve().parents[2] / "script" / "rasa"
PATIENCE = 900


class Servers:
    def __init__(self, folder):
        with socket.create_server(("127.0.0.1", 0)) as one, socket.create_server(("127.0.0.1", 0)) as other:
            self.port, self.actions_port = one.getsockname()[1], other.getsockname()[1]
        self.script = None
        self.log, self.network_log = folder / "servers.log", folder / "network.log"
        self._client = httpx.Client(timeout=PATIENCE, trust_env=False)
        self._env = os.environ | {
            "CTA_HOME": str(folder / "data folder"),
            "NETWORK_LOG": str(self.network_log),
            "PYTHONPATH": str(Path(__file__).parent / "watch"),
        }

    def start(self):
        # Installing needs the network; nothing after it does.
        subprocess.run([SCRIPT, "setup"], check=True)
        command = [SCRIPT, "run", "--port", str(self.port), "--actions-port", str(self.actions_port)]
        with self.log.open("w") as log:
            self.script = psutil.Popen(command, env=self._env, stdout=log, stderr=log)
        deadline = time.monotonic() + PATIENCE
        while "Ready: " not in self.log.read_text():
            assert self.script.poll() is None and time.monotonic() < deadline, self.log.read_text()
            time.sleep(0.2)

    def kill(self):
        self._client.close()
        if self.script is None:
            return
        with suppress(psutil.NoSuchProcess):
            for process in (*self.script.children(recursive=True), self.script):
                process.kill()
        self.script.wait()

    def say(self, sender, message):
        url = f"http://127.0.0.1:{self.port}/webhooks/rest/webhook"
        return self._client.post(url, json={"sender": sender, "message": message}).raise_for_status().json()

    def listeners(self):
        """The process behind each address that is listened on."""
        return {
            tuple(connection.laddr): process
            for process in self.script.children(recursive=True)
            for connection in process.net_connections()
            if connection.status == psutil.CONN_LISTEN
        }
