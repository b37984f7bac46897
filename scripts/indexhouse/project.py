"""Finds the dbt project that the command drives."""

from pathlib import Path


def project_dir() -> Path:
    """The copy inside an installed wheel, or else the checkout around this file."""
    package = Path(__file__).resolve().parent
    bundled = package / "dbt_project"
    return bundled if bundled.is_dir() else package.parent.parent
