"""Decides which families a build runs, and which parts of the project it can leave out."""

from collections.abc import Collection, Sequence
from functools import cache

from indexhouse.errors import InputError
from indexhouse.project import seed_rows

# The families that calculate users' own indices.
OWN = frozenset({"rules", "baskets"})
# The tags of models that run only if a family's seed, a key or a measure calls for them.
WORK = (
    *("payments", "reports", "financials", "factors", "month_ends", "moments"),
    *("figures", "aggregates", "formulas", "coverage", "parts", "large"),
    *("lists", "overlays", "costs"),
)
_FACTORS = "reference/factor_definitions.csv"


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


def unused_tags(families: Collection[str], work: Collection[str] | None = None) -> list[str]:
    """`work` is what the definitions call for, or None if there is no definition."""
    needed = {word for family in families for word in declared()[family]["measures"].split()}
    groups = sorted({f"{row['factor_group']}_factors" for row in seed_rows(_FACTORS)})
    # A family gets the whole of what it names.
    needed.update([*groups, "month_ends", "moments"] if "factors" in needed else ())
    needed.update(["reports"] if "financials" in needed else ())
    needed.update(work or () if "rules" in families else ())
    # Overlays are listed among the series even where they are not calculated.
    needed.update({"overlays"}.intersection(work or ()))
    tags = [tag for tag in (*declared(), *WORK, *groups) if tag not in {*families, *needed}]
    if set(families) <= {"baskets"}:
        tags.append("selection")
    if work is None and "rules" not in families:
        tags.append("definitions")
    return tags


def unwanted(calculated: Collection[str], ran: str | None) -> set[str]:
    """The families whose absence is no news: the rulebooks, in a build of users' own indices.

    `ran` is fct_builds.families.
    """
    if not calculated or not set(calculated) <= OWN:
        return set()
    return set(declared()) - OWN - set((ran or "").split())
