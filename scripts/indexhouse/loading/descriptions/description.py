"""What files.yml says about one file. It overrides any guess and any option of the command."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import yaml

from indexhouse.loading.options import ReadOptions
from indexhouse.loading.values.dates import NEW_YORK
from indexhouse.loading.values.names import folded, plain


@dataclass(frozen=True)
class Description:
    # The files.yml that does or could describe it, and its name there. Empty if none can.
    home: str = ""
    name: str = ""
    # The column that each header holds.
    columns: dict[str, str] = field(default_factory=dict)
    # By header, the values of the rows to keep.
    only: dict[str, list[str]] = field(default_factory=dict)
    # By column, the value of every row.
    set: dict[str, str] = field(default_factory=dict)
    ignore: list[str] = field(default_factory=list)
    date_order: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    closes: str | None = None
    time_zone: str | None = None
    sheet: str | None = None
    quote: str | None = None

    def positions(self, header: Sequence[str]) -> dict[str, int]:
        found = ((column, position(name, header)) for name, column in self.columns.items())
        return {column: at for column, at in found if at is not None}

    def ignores(self, header: Sequence[str]) -> list[int]:
        found = {header[at] for name in self.ignore if (at := position(name, header)) is not None}
        return [at for at, name in enumerate(header) if name in found]

    def accounts_for(self, header: Sequence[str]) -> list[int | None]:
        """The columns that are known to be unread, or that choose the rows."""
        return [*self.ignores(header), *(position(name, header) for name in self.only)]

    def has_zone(self, options: ReadOptions) -> bool:
        """Whether the file's UTC timestamps are dated in a zone other than New York's."""
        return bool(self.time_zone) or options.market_zone != NEW_YORK

    def block(self, **keys: Any) -> str:
        """The end of an error message: an entry for files.yml that would resolve the error."""
        if not self.home:
            return ""
        folder, _, _ = self.name.rpartition("/")
        # The files of a folder tend to share their headers.
        pattern = f"{folder}/*" if folder and keys.keys() == {"columns"} else self.name
        entry = yaml.safe_dump({pattern: keys}, allow_unicode=True, sort_keys=False, width=10**6)
        return (
            f"\nOr leave the file as it is, and add this entry to {self.home}. Check it first, "
            f"and correct any wrong guess:\n\n{entry}"
        )


def position(name: str, header: Sequence[str]) -> int | None:
    """The name's position in the header. An exact match is tried first, and then looser ones."""
    for form in (str, folded, plain):
        if (sought := form(name)) and sought in (names := [form(each) for each in header]):
            return names.index(sought)
    return None
