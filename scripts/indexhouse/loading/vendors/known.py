"""The vendors whose headers are known. To add one, add a line to VENDORS.

Each line has the headers by which a vendor is recognised, and the first guess at what its closes
are. A file that fits none, but has a column of dividends, splits or adjusted closes (such as
OpenBB's), is UNKNOWN, and is first guessed to be as traded. Stooq is also recognised by a name such
as elm_us_d, or by volumes with fractions.
"""

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cache

from indexhouse.loading import declaration
from indexhouse.loading.declaration import Column, Table
from indexhouse.loading.options import ADJUSTED, SPLIT_ADJUSTED, TRADED
from indexhouse.loading.values.names import plain

VENDOR_ROWS = "temp.vendor_rows"
EXTRAS = ("dividend", "split", "adj_close", "traded_close")

# Marks of a file that count as headers. No header can be mistaken for one.
TWO_HEADER_ROWS = "[two header rows]"
STOOQ_FORM = "[Stooq's file name, or its volumes in fractions]"


@dataclass(frozen=True)
class Vendor:
    name: str
    # What its closes are, unless their numbers show otherwise.
    closes: str
    # Its headers. A file must have all of them. One of `others` may be a whole header, in order.
    dividend: str = ""
    split: str = ""
    adj_close: str = ""
    traded_close: str = ""
    others: tuple[str, ...] = ()
    # Whether other sources use these headers for other closes.
    is_shared: bool = False
    # Whether its dividends are as paid, though its closes are adjusted for splits.
    lists_as_paid: bool = False

    def fits(self, names: Collection[str]) -> bool:
        own = (self.dividend, self.split, self.adj_close, self.traded_close, *self.others)
        return all(name in names or plain(name) in names for name in own if name)


# The first that fits is taken.
VENDORS = (
    Vendor("Sharadar", TRADED, traded_close="closeunadj", adj_close="closeadj"),
    Vendor("Sharadar", TRADED, traded_close="closeunadj"),
    Vendor("Alpha Vantage", TRADED, "dividend_amount", "split_coefficient"),
    Vendor("Quandl WIKI", TRADED, "Ex-Dividend", "Split Ratio"),
    Vendor("Tiingo", TRADED, "divCash", "splitFactor"),
    Vendor(
        "SimFin",
        SPLIT_ADJUSTED,
        "Dividend",
        adj_close="Adj. Close",
        others=("SimFinId",),
        lists_as_paid=True,
    ),
    Vendor("yfinance", SPLIT_ADJUSTED, split="Stock Splits", adj_close="Adj Close"),
    Vendor("yfinance", ADJUSTED, split="Stock Splits"),
    Vendor("yfinance", SPLIT_ADJUSTED, adj_close="Adj Close", others=(TWO_HEADER_ROWS,)),
    Vendor("yfinance", ADJUSTED, others=(TWO_HEADER_ROWS,)),
    Vendor("Yahoo until 2017", TRADED, others=("Date,Open,High,Low,Close,Volume,Adj Close",)),
    Vendor("Yahoo", SPLIT_ADJUSTED, adj_close="Adj Close", others=("Open", "High", "Low")),
    Vendor("EODHD", TRADED, adj_close="Adjusted_close"),
    Vendor("Stooq", ADJUSTED, others=("<PER>", "<OPENINT>")),
    Vendor("Stooq", ADJUSTED, others=(STOOQ_FORM, "Open", "High", "Low", "Volume")),
    Vendor("zipline", TRADED, "dividend", "split", is_shared=True),
)
UNKNOWN = Vendor("unknown", TRADED, "dividends", "splits", "adj_price", is_shared=True)
ALL = (*VENDORS, UNKNOWN)


def find_vendor(header: list[str], marks: Collection[str]) -> Vendor:
    names = {*map(plain, header), plain("".join(header)), *marks}
    return next((vendor for vendor in VENDORS if vendor.fits(names)), UNKNOWN)


@cache
def vendor_table() -> Table:
    """Prices, with all that any vendor puts beside them."""

    def column(name: str, minimum: float | None = None, unit: str | None = None) -> Column:
        headers = [header for vendor in ALL if (header := getattr(vendor, name))]
        return Column(name, "double", minimum=minimum, unit=unit, headers=headers)

    prices = declaration.table("prices")
    extras = (
        column("dividend", minimum=0),
        column("split", minimum=0, unit="ratio"),
        column("adj_close"),
        column("traded_close"),
        # The place in ALL.
        Column("vendor", "int"),
        # The file, for a security whose files overlap and differ. Each is then restated alone.
        Column("download", "string", key=True),
    )
    return replace(prices, columns=prices.columns + extras)
