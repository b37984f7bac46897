"""Helpers that drive the command as a user would."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb

from support.warm_command import run_warm

ROOT = Path(__file__).resolve().parents[3]
COMMAND = [sys.executable, "-m", "indexhouse"]
# dbt's own command, less the time that Python would spend on looking for garbage.
DBT = "import gc; gc.set_threshold(200_000, 20, 100); from dbt.cli.main import cli; cli()"


def environment(root=ROOT, **variables):
    """The environment in which COMMAND runs the checkout at `root`."""
    return {**os.environ, "PYTHONPATH": str(root / "scripts"), **variables}


def run(*args, **options):
    """Run the command. `options` go to subprocess.run."""
    arguments = list(map(str, args))
    # Spark's Java process ends only with an interpreter that exits in the usual way.
    if options.keys() <= {"cwd"} and "spark" not in arguments:
        return run_warm(arguments, **options)
    options.setdefault("env", environment())
    return subprocess.run([*COMMAND, *arguments], capture_output=True, text=True, **options)


def build(folder, warehouse, *flags):
    """Build `folder`, or the synthetic market if it is None, and insist on success."""
    data = ["--data", folder] if folder else []
    result = run("build", *data, "--warehouse", warehouse, *flags)
    assert result.returncode == 0, result.stdout + result.stderr
    return result


def report(warehouse, folder):
    """Write the site to `folder`, and insist on success."""
    result = run("report", "--warehouse", warehouse, "--out", folder)
    assert result.returncode == 0, result.stdout + result.stderr
    return folder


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


def copy_checkout(folder):
    """A copy of the files that make up the package, to change or to install from."""
    for name in ["analyses", "macros", "models", "scripts", "seeds", "tests/sql"]:
        if (ROOT / name).exists():
            shutil.copytree(
                ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__")
            )
    for file in [
        *ROOT.glob("*.yml"),
        ROOT / "pyproject.toml",
        ROOT / "README.md",
        ROOT / "LICENSE",
    ]:
        shutil.copy(file, folder)
    return folder


def dbt(*args, project, scratch, succeeds=True, **variables):
    """Run bare dbt with its own files under `scratch`, and insist on success or on failure."""
    places = {"DBT_TARGET_PATH": str(scratch / "target"), "DBT_LOG_PATH": str(scratch / "logs")}
    result = subprocess.run(
        [sys.executable, "-c", DBT, *args],
        cwd=project,
        env={**os.environ, **places, "DBT_SEND_ANONYMOUS_USAGE_STATS": "false", **variables},
        capture_output=True,
        text=True,
    )
    assert (result.returncode == 0) == succeeds, result.stdout + result.stderr
    return result.stdout


def dbt_on(warehouse, *args, **options):
    """Run bare dbt from the checkout, with its own files beside the warehouse."""
    scratch = Path(warehouse).parent
    return dbt(*args, project=ROOT, scratch=scratch, INDEXHOUSE_WAREHOUSE=str(warehouse), **options)
