"""Reads the marts of a trial or a warehouse as frames."""

import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from typing import Self

import pandas as pd

from indexhouse.api.arguments import Day, Location, day_of, path_of
from indexhouse.console import captured
from indexhouse.desk import figures
from indexhouse.desk.explain import explain_in
from indexhouse.errors import InputError, own_errors
from indexhouse.issue_lines import BY_IMPACT
from indexhouse.loading.values.names import nearest, shown
from indexhouse.marts import Marts
from indexhouse.report.trial_page import notebook_view
from indexhouse.resources import DEFAULT_WAREHOUSE
from indexhouse.warehouse import open_published


class Results:
    """The calculated indices of a `Trial` or a `Warehouse`.

    Each frame that you get is a new copy, which you are free to change.
    """

    def _reading(self) -> AbstractContextManager[Marts]:
        raise NotImplementedError

    @property
    def levels(self) -> pd.DataFrame:
        """The index levels, with one row for each date and one column for each series."""
        with self._reading() as marts:
            return figures.levels(marts).reindex(columns=self._series(marts))

    @property
    def statistics(self) -> pd.DataFrame:
        """The statistics of each series over its whole history, with one row for each series.

        The columns are the returns and risk from `fct_performance`, the turnover, the number of
        holdings, and the figures against the benchmark if there is one.

        - `turnover` is the sum of the reviews' one-way turnover, divided by the number of years.
          Four reviews of 10% in two years give 0.2.
        - `holdings` is the mean number of stocks that the reviews selected. Both it and `turnover`
          are empty for an overlay, a blend, and a single sector of StrataQuant.
        - `annualised_return` needs at least 360 days of levels.
        - `sharpe_ratio` needs the rate `TBILL_3M` in the input table `rates`.
        """
        with self._reading() as marts:
            return figures.statistics(marts).reindex(self._series(marts))

    @property
    def issues(self) -> pd.DataFrame:
        """The data issues in `fct_data_issues`, starting with the largest impact on an index."""
        with self._reading() as marts:
            issues = marts.execute("from marts.fct_data_issues limit 0").description
            order = BY_IMPACT if "impact_bp" in (each[0] for each in issues) else "all"
            return marts.execute(f"from marts.fct_data_issues order by {order}").df()

    def weights(self, index: str, date: Day | None = None) -> pd.Series:
        """Return the weight of each constituent at a close, starting with the largest.

        `index` is the id of a definition or a series. `date` is the last close by default. If the
        market was closed on that date, the previous trading day is used.

        A review takes effect after the close, so on its effective date these are still the old
        constituents. The new ones are in `fct_target_weights`.
        """
        with self._reading() as marts:
            return figures.weights(marts, str(index), None if date is None else day_of(date))

    def table(self, name: str) -> pd.DataFrame:
        """Return the mart with this name, such as `fct_selection_audit`.

        A trial calculates a mart when you first ask for it. See docs/reference/marts.md.
        """
        with self._reading() as marts:
            if (mart := str(name).removeprefix("marts.")) not in marts.names:
                fault = f"is not a mart here. The marts are {', '.join(marts.names)}."
                near = nearest(mart, marts.names)
                raise InputError(
                    f"{shown(name)} {fault}" + f" The nearest is {near!r}." * bool(near)
                )
            return marts.execute(f"from marts.{mart} order by all").df()

    def explain(self, index: str, security: str | None = None, *, date: Day) -> str:
        """Explain why an index moved on a day, or why it did or did not hold a security.

        The result is the text that `indexhouse explain` prints.
        """
        with self._reading() as marts:
            series = figures.series_named(marts, str(index))["index_id"]
            stock = None if security is None else str(security)
            return captured(lambda: explain_in(marts, series, stock, day_of(date)))

    def _series(self, marts: Marts) -> pd.Index:
        return pd.Index([row["index_id"] for row in figures.series(marts)], name="index_id")

    def __repr__(self) -> str:
        try:
            with self._reading() as marts:
                series = figures.series(marts)
        except InputError:
            return f"<{type(self).__name__}: closed>"
        dates = sorted(row[end] for row in series for end in ("start_date", "end_date"))
        span = f", {dates[0]} to {dates[-1]}" if dates else ""
        return f"<{type(self).__name__}: {len(series):,} series{span}>"

    def _repr_html_(self) -> str | None:
        with suppress(InputError), self._reading() as marts:
            return notebook_view(self.statistics, self.levels, marts.is_synthetic())
        return None


class Warehouse(Results):
    """A published warehouse, as `open` returns it.

    It continues to show the build that it opened, even after a later build is published. Close it,
    or use it in a `with` block, before you run dbt itself on the same file.
    """

    def __init__(self, path: Location) -> None:
        self._lock = threading.RLock()
        with own_errors():
            self._marts: Marts | None = Marts(open_published(path_of(path, "warehouse")))

    @contextmanager
    def _reading(self) -> Iterator[Marts]:
        if self._marts is None:
            raise InputError("The warehouse has been closed. Open it again.")
        with self._lock, own_errors():
            yield self._marts

    def close(self) -> None:
        """Close the file. dbt cannot write to a warehouse while it is open."""
        if self._marts:
            self._marts.connection.close()
        self._marts = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def open(warehouse: Location = DEFAULT_WAREHOUSE) -> Warehouse:
    """Open a published warehouse, or the folder of a Spark build, for reading."""
    return Warehouse(warehouse)
