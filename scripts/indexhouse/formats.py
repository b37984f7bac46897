"""Figures in words, for the screen and the factsheets. A missing figure is an empty string."""

from collections.abc import Mapping
from typing import Any


def number(value: float | None, digits: int = 2) -> str:
    return "" if value is None else f"{value:z,.{digits}f}"


def percent(fraction: float | None, digits: int = 2) -> str:
    return "" if fraction is None else f"{fraction:z,.{digits}%}"


def change(fraction: float | None, digits: int = 2) -> str:
    return "" if fraction is None else f"{fraction:+z,.{digits}%}"


def basis_points(fraction: float | None) -> str:
    return "" if fraction is None else f"{fraction * 1e4:+z,.2f}"


def figure(value: float | None) -> str:
    """A value of any size, from a ratio to a market cap, without an exponent where it can."""
    if value is None:
        return ""
    if abs(value) >= 1e6:
        return f"{value:,.0f}"
    return f"{value:z,.8g}" if abs(value) >= 1 else f"{value:z.6g}"


def short(value: float | None) -> str:
    """To four digits, in millions or billions if it is that large."""
    for size, unit in ((1e12, " tn"), (1e9, " bn"), (1e6, " m")):
        if value and abs(value) >= size:
            return f"{value / size:,.4g}{unit}"
    return figure(value and float(f"{value:.4g}"))


def words(name: str | None) -> str:
    """A name from the marts, such as special_dividend, as it reads in a sentence."""
    return (name or "").replace("_", " ")


def source_of(row: Mapping[str, object]) -> str:
    """The file and row of an input row, as far as they are known."""
    place = (row["source_file"], row["source_row"] and f"row {row['source_row']}")
    return ", ".join(str(part) for part in place if part)


def subject_of(issue: Mapping[str, object]) -> str:
    """How a data issue's message starts: its security and date, or else its table."""
    known = (issue["security_id"], issue["issue_date"])
    return ", ".join(str(part) for part in known if part) or str(issue["input_table"])


def converted(row: Mapping[str, Any], price: str, market: str) -> str | None:
    """How the row's `price` follows from its quote, if that is in another currency."""
    if row.get("currency", market) == market:
        return None
    return (
        f"That price is {figure(row['local_close'])} {row['currency']} at "
        f"{figure(row['fx_rate'])} {market} each, or {figure(row[price])} {market}."
    )
