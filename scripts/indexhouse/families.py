"""Decides which families a build runs, and which parts of the project it can leave out."""

from collections.abc import Collection, Sequence
from functools import cache

from indexhouse.errors import InputError
from indexhouse.project import seed_rows

# The families that calculate users' own indices.
OWN = frozenset({"rules", "baskets"})


@cache
def declared() -> dict[str, dict[str, str]]:
    """Each family's row of the seed."""
    return {row["family"]: row for row in seed_rows("reference/families.csv")}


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


def unused_tags(families: Collection[str], measures: Collection[str] | None = None) -> list[str]:
    """`measures` are those that the definitions name, or None if there is no definition."""
    tags = [family for family in declared() if family not in families]
    factors = {row["factor"] for row in seed_rows("reference/factor_definitions.csv")}
    names_a_factor = "rules" in families and not factors.isdisjoint(measures or ())
    if not names_a_factor and not any("factors" in declared()[f]["measures"] for f in families):
        tags.append("factors")
    if not any("payments" in declared()[family]["measures"] for family in families):
        tags.append("payments")
    if set(families) <= {"baskets"}:
        tags.append("selection")
    if measures is None and "rules" not in families:
        tags.append("definitions")
    return tags


def unwanted(calculated: Collection[str], ran: str | None) -> set[str]:
    """The families whose absence is no news: the rulebooks, in a build of users' own indices.

    `ran` is fct_builds.families.
    """
    if not calculated or not set(calculated) <= OWN:
        return set()
    return set(declared()) - OWN - set((ran or "").split())
