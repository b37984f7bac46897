"""The results of `Market.run`, and how its definitions compare."""

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pandas as pd

from indexhouse.api.arguments import Location, path_of
from indexhouse.api.results import Results, Warehouse
from indexhouse.api.variants import Variant, shown_value
from indexhouse.building import doubts
from indexhouse.building.trials import TrialMarts
from indexhouse.desk import figures
from indexhouse.desk.comparison import Comparison, Entry, compare
from indexhouse.errors import DataWarning, InputError, own_errors, warn_of
from indexhouse.marts import Marts
from indexhouse.output import draft_folder
from indexhouse.report.trial_page import trial_page


class Trial(Results):
    """Indices that were calculated and tested as in a build, but not published.

    `Market.run` returns it. A trial has no record of earlier builds, so it does not keep any
    published review, and the marts of the record are empty.
    """

    def __init__(self, marts: TrialMarts, variants: Mapping[str, Variant]) -> None:
        self._marts, self._variants = marts, variants
        with self._reading():
            self._warnings = [
                *figures.skipped(marts, marts.given),
                *doubts.largest_impacts(marts.workspace),
                *doubts.of_the_data(marts.workspace),
            ]
        for message in self._warnings:
            warn_of(message, DataWarning)

    @contextmanager
    def _reading(self) -> Iterator[Marts]:
        with self._marts.market.in_use(), own_errors():
            yield self._marts

    def _series(self, marts: Marts) -> pd.Index:
        """Those of the given definitions come first, in their order."""
        places = {each: place for place, each in enumerate(self._marts.given)}
        rows = sorted(
            figures.series(marts), key=lambda x: places.get(x["strategy_id"], len(places))
        )
        return pd.Index([row["index_id"] for row in rows], name="index_id")

    @property
    def statistics(self) -> pd.DataFrame:
        """The same table as `Results.statistics`, with a column for each key that was varied."""
        table = super().statistics
        varied = [self._varied(each) for each in table["strategy_id"]]
        return pd.concat([pd.DataFrame(varied, table.index), table], axis=1)

    def compare(self, against: Location | Warehouse | None = None) -> pd.DataFrame:
        """Compare the definitions, in a table with one row for each.

        A row describes the definition's total return series, or the only series of an overlay. It
        has the return, volatility, drawdown, turnover, number of holdings, tracking error and
        overlap. All the figures cover only the dates that every row has, so a variant that starts
        late shortens the period for all of them.

        Tracking error and overlap are measured against the first row, unless you give a `Warehouse`
        or its path as `against`. In that case, the published index with the same id as a definition
        gets a row too, and that definition and its variants are measured against it.

        Overlap is the sum, over all stocks, of the smaller of the stock's two weights. For example,
        weights of 60% and 40% overlap with weights of 50% and 50% by 90%. It is averaged over the
        last close of each quarter. With short positions, it is a share of the larger of the two
        gross exposures.
        """
        return self._comparison(against).table

    def changes(self, against: Location | Warehouse) -> pd.DataFrame:
        """List the constituents that each definition would add and delete, with their weights.

        Each definition is compared with the index that has the same id in the warehouse `against`,
        at the last close that all the series share.
        """
        if against is None:
            raise InputError(
                "changes() compares with a published index, but against is None. Give the path of "
                "the warehouse that has that index."
            )
        return self._comparison(against).changes

    def write_page(self, path: Location, against: Location | Warehouse | None = None) -> None:
        """Write the tables of `compare` and `changes` as one self-contained HTML file.

        The page also has charts of the levels and the relative return.
        """
        file = checked_page(path)
        self._write(self._comparison(against), file)

    def _write(self, comparison: Comparison, file: Path) -> None:
        with own_errors(), draft_folder(file.parent) as draft:
            (draft / file.name).write_text(trial_page(comparison, self._warnings), encoding="utf-8")

    def _varied(self, strategy_id: str) -> dict[str, object]:
        """Numbers stay numbers, so that a table can be sorted by them."""
        varied = self._variants[strategy_id].varied if strategy_id in self._variants else {}
        return {k: v if pd.api.types.is_number(v) else shown_value(v) for k, v in varied.items()}

    def _comparison(self, against: Location | Warehouse | None) -> Comparison:
        with ExitStack() as stack:
            marts, published = stack.enter_context(self._reading()), None
            if against is not None:
                if not isinstance(against, Warehouse):
                    against = stack.enter_context(Warehouse(against))
                published = stack.enter_context(against._reading())
            ids = self._marts.given or sorted({x["strategy_id"] for x in figures.series(marts)})
            origins = {each: variant.origin for each, variant in self._variants.items()}
            entries = [Entry(each, origins.get(each, each), self._varied(each)) for each in ids]
            return compare(marts, entries, published)


def checked_page(path: Location) -> Path:
    """A slip must not put the page in the place of a definition or a warehouse."""
    file = path_of(path, "The page")
    if file.is_dir() or file.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"The page cannot be written to {file}. Name a file that ends in .html.")
    return file
