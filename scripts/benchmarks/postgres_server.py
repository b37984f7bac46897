"""A PostgreSQL server on the loopback address, for the length of a benchmark or of the tests."""

import os
import secrets
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

HOST = "127.0.0.1"
MISSING = "PostgreSQL's server is not installed; Debian's package is postgresql"


@dataclass(frozen=True)
class Server:
    port: int
    #: That of the superuser postgres.
    password: str

    def url(self, user: str = "postgres") -> str:
        return f"postgresql://{user}:{self.password}@{HOST}:{self.port}/postgres"


def programs() -> Path | None:
    """The folder of the server's programs, which Debian keeps off the PATH."""
    found = shutil.which("initdb") or max(
        Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None
    )
    return Path(found).resolve().parent if found else None


@contextmanager
def running_server(*settings: str) -> Iterator[Server]:
    """`settings` are such as "fsync=off"."""
    if (folder := programs()) is None:
        raise SystemExit(MISSING)
    with socket.create_server((HOST, 0)) as free:
        server = Server(free.getsockname()[1], secrets.token_hex(12))
    with tempfile.TemporaryDirectory(prefix="indexhouse-postgres-") as home:
        data, log, secret = (Path(home, name) for name in ("data", "log", "password"))
        secret.write_text(server.password)
        process: dict[str, Any] = {"cwd": home, "stderr": subprocess.STDOUT}
        # The server refuses to run as root.
        if os.geteuid() == 0:
            process |= {"user": "nobody", "group": 65534, "extra_groups": []}
            for path in (home, secret):
                shutil.chown(path, "nobody")
        create = ["--username=postgres", f"--pwfile={secret}", "--auth=scram-sha-256"]
        create += ["--encoding=UTF8", "--locale=C", "--no-sync"]
        settings += (f"listen_addresses={HOST}", f"port={server.port}", "unix_socket_directories=")
        start = [f"--{setting}" for setting in settings]
        with log.open("w") as output:
            subprocess.run([folder / "initdb", data, *create], stdout=output, **process)
            postgres = subprocess.Popen(
                [folder / "postgres", "-D", data, *start], stdout=output, **process
            )
        try:
            is_ready = [folder / "pg_isready", "--quiet", f"--dbname={server.url()}"]
            deadline = time.monotonic() + 60
            while subprocess.run([*map(str, is_ready)]).returncode:
                if postgres.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"PostgreSQL did not start:\n{log.read_text()}")
                time.sleep(0.05)
            yield server
        finally:
            postgres.send_signal(signal.SIGQUIT)
            postgres.wait()
