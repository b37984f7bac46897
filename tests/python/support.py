"""Helpers that drive the command as a user would."""

import os
import subprocess
import sys
from pathlib import Path

import duckdb

ROOT = Path(__file__).resolve().parents[2]
COMMAND = [sys.executable, "-m", "indexhouse"]


def environment(root=ROOT, **variables):
    """The environment in which COMMAND runs the checkout at `root`."""
    return {**os.environ, "PYTHONPATH": str(root / "scripts"), **variables}


def run(*args, **options):
    """Run the command. `options` go to subprocess.run."""
    options.setdefault("env", environment())
    return subprocess.run([*COMMAND, *map(str, args)], capture_output=True, text=True, **options)


def build(folder, warehouse, *flags):
    """Build `folder`, or the synthetic market if it is None, and insist on success."""
    data = ["--data", folder] if folder else []
    result = run("build", *data, "--warehouse", warehouse, *flags)
    assert result.returncode == 0, result.stdout + result.stderr
    return result


def query(warehouse, sql, params=None):
    with duckdb.connect() as connection:
        # An alias keeps a file called demo.duckdb from hiding the schema `demo`.
        connection.execute(f"attach {quoted(warehouse)} as warehouse (read_only); use warehouse")
        return connection.execute(sql, params).fetchall()


def write_inputs(folder, **tables):
    """Write each table's CSV text, which may be indented, to `folder`."""
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    for table, text in tables.items():
        lines = (line.strip() for line in text.strip().splitlines())
        (folder / f"{table}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")
    return folder


def quoted(path):
    return "'" + str(path).replace("'", "''") + "'"
