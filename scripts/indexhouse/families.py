"""Decides which families a build runs, and which parts of the project it can leave out."""

import csv
from collections.abc import Collection, Sequence

from indexhouse.errors import InputError
from indexhouse.project import project_dir


def declared() -> dict[str, dict[str, str]]:
    """Each family's row of the seed."""
    with (project_dir() / "seeds/reference/families.csv").open(encoding="utf-8") as file:
        return {row["family"]: row for row in csv.DictReader(file)}


def requested(names: Sequence[str]) -> list[str]:
    """The families named with --family, or all of them."""
    known = list(declared())
    chosen = {name.strip().lower().replace("-", "_"): name for name in names}
    for family, as_typed in chosen.items():
        if family not in known:
            raise InputError(f"There is no family '{as_typed}'. Choose from: {', '.join(known)}.")
    return [family for family in known if family in chosen or not chosen]


def runnable(families: Sequence[str], supplied: Collection[str]) -> list[str]:
    rows = declared()
    return [each for each in families if set(rows[each]["required_inputs"].split()) <= {*supplied}]


def unused_tags(families: Collection[str]) -> list[str]:
    tags = [family for family in declared() if family not in families]
    if not any("factors" in declared()[family]["measures"] for family in families):
        tags.append("factors")
    if set(families) <= {"baskets"}:
        tags.append("selection")
    return tags


def unwanted(calculated: Collection[str], ran: str | None) -> set[str]:
    """The families whose absence is no news: those that a build of baskets alone did not run.

    `ran` is fct_builds.families.
    """
    if set(calculated) != {"baskets"}:
        return set()
    return set(declared()) - set((ran or "baskets").split())
