"""Market data that is loaded once, for any number of trials."""

import tempfile
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Self

from indexhouse.api import arguments
from indexhouse.api.arguments import Closes, DateOrder, Day, DecimalMark, Definitions, Location
from indexhouse.api.trial import Trial
from indexhouse.api.variants import Variant
from indexhouse.building.build import Request
from indexhouse.building.trials import Origin, PreparedMarket
from indexhouse.errors import DataWarning, InputError, own_errors, warn_of
from indexhouse.loading import ReadOptions
from indexhouse.loading.definitions.dictionaries import save_dictionary, without_lines
from indexhouse.loading.frames import save_frame
from indexhouse.resources import DEFAULT_MEMORY


class Market:
    """Market data that is loaded and prepared once, for any number of trials.

    - `data` is an input folder. If you give neither a folder nor a frame, the synthetic market is
      used.
    - `tables` are frames that are named after the input tables, such as `prices` and `shares`. A
      frame replaces the folder's files for that table.
    - `settings` is a dictionary with the keys of `market.yml`, and replaces that file.
    - The other arguments are the options of `indexhouse build`. For example, `date_order="dmy"` is
      `--date-order dmy`.

    **Frames.** A pandas frame, a Polars frame or an Arrow table is read in the same way as a
    Parquet file, with the same headers, checks and data issues. Messages count its rows from 1.
    Prices, rates, exchange rates and official levels may also be wide, with one column for each id.
    The two levels of column names that yfinance returns are understood.

    A pandas index is read as columns. An index without a name is taken as the date if it holds
    dates, and as the id if it holds other text. It is ignored if it holds whole numbers, and so is
    a column of whole numbers called `index` or `level_0`. A timestamp in a named time zone has its
    date in that zone. A timestamp in UTC is read as it would be in a file: see
    docs/reference/files.md.

    **Changes to the data.** The data is read once, so create a new `Market` after you change a
    frame or a data file. Definitions are read again at each run.

    **Memory.** The market and its trials together use up to `memory`, and spill to the temporary
    folder beyond that. A trial's memory is freed when nothing refers to the trial any more. All of
    the memory is freed by `close`, or at the end of a `with` block. Several markets can be open at
    once. Threads that share one market take turns.
    """

    def __init__(
        self,
        data: Location | None = None,
        *,
        settings: Mapping[str, Any] | None = None,
        through: Day | None = None,
        allow_incomplete: bool = False,
        date_order: DateOrder | None = None,
        decimal: DecimalMark | None = None,
        encoding: str | None = None,
        closes: Closes | None = None,
        memory: str = DEFAULT_MEMORY,
        threads: int | None = None,
        spill_dir: Location | None = None,
        **tables: Any,
    ) -> None:
        if hasattr(data, "columns") or hasattr(closes, "columns"):
            raise InputError(
                "A frame was given without the name of its table. Name the table that the frame "
                "holds, as in Market(prices=frame)."
            )
        if closes is None and "corporate_actions" in tables and _is_yahoos(tables.get("prices")):
            warn_of(
                "The prices frame looks like yfinance's closes, which by default are adjusted for "
                "splits and dividends. With corporate_actions, those would count twice. Say what "
                'the closes are, as in closes="adjusted" or closes="traded".',
                DataWarning,
            )
        resources = arguments.resources_of(memory, threads, spill_dir)
        with own_errors(), without_lines(), ExitStack() as on_failure:
            scratch = tempfile.TemporaryDirectory("", "indexhouse-", resources.checked_spill_dir())
            own = Path(on_failure.enter_context(scratch))
            given = {name: save_frame(name, frame, own) for name, frame in tables.items()}
            if settings:
                name = "the dictionary settings"
                given["settings"] = save_dictionary(settings, name, own / "market.yml")
            folder = None if data is None else arguments.path_of(data, "data").absolute()
            if given and not folder:
                if "prices" not in given:
                    raise InputError(
                        "The market has no prices. Add prices=frame, or give an input folder."
                    )
                (folder := own / "no files").mkdir()
            self._request = Request(
                data=folder,
                is_synthetic=folder is None,
                given=given,
                read_options=ReadOptions(date_order, decimal, encoding, closes),
                through=None if through is None else arguments.day_of(through),
                allow_incomplete=allow_incomplete,
            )
            self._prepared = PreparedMarket(self._request, own, resources, on_failure.pop_all())

    def run(self, definitions: Definitions | None = None) -> Trial:
        """Calculate and test index definitions, and return the results as a `Trial`.

        `definitions` is the path of a definition or of a folder of them, a dictionary with the same
        keys as a definition file, or a list of these. If you leave it out, the trial calculates
        everything that a build would. One run of many definitions is much faster than a separate
        run of each.

        The trial also calculates any of the market's own indices that the definitions name in
        `extends`, `underlying`, `blend` or `benchmark`. These may be definitions in the folder's
        `indices/`, baskets, or series of the built-in rulebooks. A definition that you pass
        replaces the folder's definition with the same id.
        """
        with own_errors(), self._prepared.in_use():
            if definitions is None:
                return Trial(self._prepared.run(None, {}), {})
            if not (given := arguments.listed(definitions)):
                raise InputError("The list of definitions is empty. Give one or more.")
            with arguments.definition_files(given) as files:
                variants = {each["id"]: each for each in given if isinstance(each, Variant)}
                origins = {
                    each: Origin(variant.origin, not _moves_reviews(variant))
                    for each, variant in variants.items()
                }
                return Trial(self._prepared.run(files, origins), variants)

    def close(self) -> None:
        """Free the memory now. After this, the market's trials can no longer be read."""
        self._prepared.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<Market: {self._prepared.description}>"


def _is_yahoos(prices: object) -> bool:
    """One field of a download has lost the headers by which the loader would know it."""
    return getattr(getattr(prices, "columns", None), "name", None) == "Ticker"


def _moves_reviews(variant: Variant) -> bool:
    return any(path.partition(".")[0] in ("schedule", "start") for path in variant.varied)
