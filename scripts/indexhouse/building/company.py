"""The market's own indices that a trial needs beside the definitions that it was given."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from indexhouse.loading.folder import InputFile
from indexhouse.project import seed_rows

# What follows the id of a definition or a basket in the id of its series.
_SERIES = r"(_(PR|TR|NTR))?(_[A-Z]{3})?"


class Written(NamedTuple):
    """A definition's file and its keys, which are empty if the file cannot be read."""

    file: InputFile
    keys: Mapping[str, Any]

    @property
    def id(self) -> str:
        return str(self.keys.get("id")).strip()


class Company(NamedTuple):
    definitions: list[Written]
    baskets: set[str]
    rulebooks: set[str]


def company_of(
    given: Sequence[Written], in_folder: Sequence[Written], baskets: Collection[str]
) -> Company:
    """All that the given definitions extend, rest on or are compared with, at any depth.

    A given definition takes the place of the folder's of the same id.
    """
    company = Company(list(given), set(), set())
    spare = {each.id: each for each in in_folder if each.id not in {x.id for x in given}}
    rulebooks = {row["index_id"]: row["family"] for row in seed_rows("reference/indices.csv")}
    for definition in company.definitions:
        for name in _names_in(definition.keys):
            company.definitions.extend(spare.pop(owner) for owner in _owners(name, spare))
            company.baskets.update(_owners(name, baskets))
            # A variant of a rulebook has its name before the id.
            company.rulebooks.update(
                family for series, family in rulebooks.items() if f"_{name}".endswith(f"_{series}")
            )
    return company


def _owners(name: str, ids: Collection[str]) -> list[str]:
    return [each for each in ids if re.fullmatch(re.escape(each) + _SERIES, name)]


def _names_in(keys: object) -> Iterator[str]:
    if isinstance(keys, list):
        for each in keys:
            yield from _names_in(each)
    elif isinstance(keys, dict):
        yield from (str(keys[x]) for x in ("extends", "underlying", "benchmark") if x in keys)
        yield from map(str, blend) if isinstance(blend := keys.get("blend"), dict) else ()
        yield from _names_in(keys.get("changes"))
