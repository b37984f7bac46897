"""The columns that we read of Sharadar's tables. The header says which table a file holds."""

from dataclasses import replace

from indexhouse.loading import declaration
from indexhouse.loading.declaration import Column, Table

_SECURITIES = declaration.table("securities")
_TICKER = Column("ticker", "string", key=True, present=True)
_DATE = Column("date", "date", key=True, required=True)
_ACTION = Column("action", "string", key=True, required=True, others="lower")
_CONTRA = Column("contraticker", "string", present=True, as_typed=True)
_UPDATED = Column("lastupdated", "date")
# DuckDB reads a large file by itself only if its words are known.
_DIMENSIONS: dict[str, list[str]] = {
    name: [] for name in ("ARQ", "ARY", "ART", "MRQ", "MRY", "MRT")
}
_FIGURES = (
    "revenue gp opinc ebit intexp netinc netinccmn ncfo capex depamor ncfdiv assets liabilities "
    "equity assetsc liabilitiesc cashneq debt fxusd sharesbas sharefactor"
)


def _optional(data_type: str, names: str) -> list[Column]:
    return [Column(name, data_type) for name in names.split()]


def _like(name: str) -> Column:
    """With our spellings, and no objection to other words."""
    return replace(_SECURITIES[name], headers=[], others=_SECURITIES[name].others or "kept")


# The first that fits is used: SP500 is ACTIONS without a value.
TABLES = (
    Table(
        "sep",
        (
            _TICKER,
            _DATE,
            Column("close", "double", present=True),
            Column("closeunadj", "double", gap=True),
            *_optional("double", "volume closeadj dividends"),
            _UPDATED,
        ),
    ),
    Table(
        "sf1",
        (
            _TICKER,
            Column("datekey", "date", key=True, required=True, headers=["date"]),
            Column(
                "dimension", "string", key=True, required=True, values=_DIMENSIONS, others="upper"
            ),
            Column("reportperiod", "date", key=True, required=True),
            *_optional("double", _FIGURES),
            Column("fiscalperiod", "string", as_typed=True),
            _UPDATED,
        ),
    ),
    Table(
        "tickers",
        (
            _TICKER,
            Column("permaticker", "string", required=True, as_typed=True),
            Column("of_table", "string", key=True, others="upper", headers=["table"]),
            *_optional("string", "name category industry location secfilings"),
            Column("siccode", "double"),
            _like("exchange"),
            _like("sector"),
            Column("isdelisted", "boolean"),
            *_optional("date", "firstpricedate lastpricedate"),
            _UPDATED,
        ),
    ),
    Table("actions", (_TICKER, _DATE, _ACTION, _CONTRA, Column("value", "double", present=True))),
    Table("sp500", (_TICKER, _DATE, _ACTION, _CONTRA)),
)
