"""The stocks that the output folder has already, so that an import can use the same ids."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date
from typing import NamedTuple

from indexhouse.errors import InputError
from indexhouse.importing.job import Job
from indexhouse.loading import declaration, load_stocks
from indexhouse.loading.folder import find_files
from indexhouse.loading.layouts.file_ids import with_ids
from indexhouse.loading.values.names import plain

# A stock that still trades on the last day of the prices has no last day.
_NAMES = """
    create table priced as
    select security_id, min(trade_date) as first_date,
        nullif(max(trade_date), max(max(trade_date)) over ()) as last_date
    from raw.prices where close > 0 group by security_id;

    with names as (
        select security_id, ticker as name, valid_from, valid_to from raw.securities
        where ticker is not null
        union
        select security_id, security_id, null, null from priced
    )
    select name, security_id, coalesce(valid_from, '0001-01-01'), coalesce(valid_to, '9999-12-31'),
        first_date, coalesce(last_date, '9999-12-31')
    from names left join priced using (security_id)
"""


class _Name(NamedTuple):
    name: str
    security_id: str
    valid_from: date
    valid_to: date
    first_date: date | None
    last_date: date


class Stocks:
    """Leaves the folder's tables in raw.prices and raw.securities, and its spans in `priced`."""

    def __init__(self, job: Job, tickers: Collection[str], with_rates: bool = False) -> None:
        job.progress.stage(f"Looking for prices in {job.out}")
        try:
            found = find_files(job.out, []) if job.out.is_dir() else {}
            others = {
                table: [file for file in files if file.path.name != job.file_name]
                for table, files in found.items()
            }
            load_stocks(others, job.loader, tickers)
            if with_rates:
                job.loader.load(
                    declaration.table("fx_rates"), with_ids(others.get("fx_rates", []), ())
                )
        except InputError as error:
            error.add_note(
                f"That file is in {job.out}, which the import reads in order to use the same ids."
            )
            raise
        names = [_Name(*row) for row in job.connection.execute(_NAMES).fetchall()]
        self.priced = {each.security_id for each in names if each.first_date}
        self._by_letters = defaultdict(list)
        for each in names:
            self._by_letters[plain(each.name)].append(each)

    def id_of(self, ticker: str, day: date) -> str | None:
        """The one stock that best fits a ticker of that day, whatever its punctuation."""
        fits = [
            (
                (
                    each.first_date is not None and each.first_date <= day <= each.last_date,
                    each.first_date is not None,
                    each.valid_from <= day < each.valid_to,
                    each.name == ticker,
                    each.last_date,
                ),
                each.security_id,
            )
            for each in self._by_letters.get(plain(ticker), ())
        ]
        best = {security for fit, security in fits if fit == max(fits)[0]}
        return best.pop() if len(best) == 1 else None
