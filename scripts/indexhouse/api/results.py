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
from indexhouse.issue_table import BY_IMPACT
from indexhouse.loading.values.names import nearest, shown
from indexhouse.marts import Marts
from indexhouse.report.trial_page import notebook_view
from indexhouse.resources import DEFAULT_WAREHOUSE
from indexhouse.warehouse import open_published


class Results:
    """What a trial and a warehouse have in common. Each frame is a new one, and yours to change."""

    def _reading(self) -> AbstractContextManager[Marts]:
        raise NotImplementedError

    @property
    def levels(self) -> pd.DataFrame:
        """A row for each date, and a column for each series."""
        with self._reading() as marts:
            return figures.levels(marts).reindex(columns=self._series(marts))

    @property
    def statistics(self) -> pd.DataFrame:
        """A row for each series, with figures for its whole life."""
        with self._reading() as marts:
            return figures.statistics(marts).reindex(self._series(marts))

    @property
    def issues(self) -> pd.DataFrame:
        """The rows of fct_data_issues, with the largest impact on an index first."""
        with self._reading() as marts:
            issues = marts.execute("from marts.fct_data_issues limit 0").description
            order = BY_IMPACT if "impact_bp" in (each[0] for each in issues) else "all"
            return marts.execute(f"from marts.fct_data_issues order by {order}").df()

    def weights(self, index: str, date: Day | None = None) -> pd.Series:
        """Each holding's share of a definition or a series at a close, by default the last.

        The largest comes first. A review's weights show from the day after its effective date.
        """
        with self._reading() as marts:
            return figures.weights(marts, str(index), None if date is None else day_of(date))

    def table(self, name: str) -> pd.DataFrame:
        """Any mart, such as "fct_selection_audit"."""
        with self._reading() as marts:
            if (mart := str(name).removeprefix("marts.")) not in marts.names:
                fault = f"is not a mart here. They are {', '.join(marts.names)}."
                near = nearest(mart, marts.names)
                raise InputError(
                    f"{shown(name)} {fault}" + f" The nearest is {near!r}." * bool(near)
                )
            return marts.execute(f"from marts.{mart} order by all").df()

    def explain(self, index: str, security: str | None = None, *, date: Day) -> str:
        """Why an index moved on a day, or why it did or did not hold a security."""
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
    """A published warehouse, as it was when it was opened."""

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
        """Let go of the file, which dbt cannot write to while it is open."""
        if self._marts:
            self._marts.connection.close()
        self._marts = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def open(warehouse: Location = DEFAULT_WAREHOUSE) -> Warehouse:
    """Read a published warehouse, or the folder of a Spark build."""
    return Warehouse(warehouse)
