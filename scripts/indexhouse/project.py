"""Finds the dbt project that the command drives."""

import csv
import hashlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path

CONTENTS = ("analyses", "macros", "models", "seeds", "tests/sql")


def project_dir() -> Path:
    """The copy inside an installed wheel, or else the checkout around this file."""
    package = Path(__file__).resolve().parent
    bundled = package / "dbt_project"
    return bundled if bundled.is_dir() else package.parent.parent


@cache
def project_checksum() -> str:
    """A SHA-256 of every file that dbt reads, wherever the project is installed."""
    root = project_dir()
    files = [root / "dbt_project.yml"]
    for folder in CONTENTS:
        # A Mac leaves a hidden file in each folder that it has shown.
        files += (path for path in (root / folder).rglob("[!.]*") if path.is_file())
    digest = hashlib.sha256()
    for name in sorted(path.relative_to(root).as_posix() for path in files):
        digest.update(name.encode() + hashlib.sha256((root / name).read_bytes()).digest())
    return digest.hexdigest()


def seed_rows(pattern: str) -> Iterator[dict[str, str]]:
    """The rows of the seeds whose paths in seeds/ match."""
    for path in sorted((project_dir() / "seeds").glob(pattern)):
        with path.open(encoding="utf-8", newline="") as file:
            yield from csv.DictReader(file)
