"""A client of the desk, who has only the delivery files and the formulas of the manual."""

import csv
from collections import defaultdict
from contextlib import suppress
from datetime import date

from pytest import approx

from support import run

EXACT = {"rel": 1e-11}


def export(warehouse, out, *flags):
    result = run("export", "--warehouse", warehouse, "--out", out, *flags)
    assert result.returncode == 0, result.stdout + result.stderr
    return result


def cell(column, text):
    if not column.endswith("_id") and column not in ("isin", "sedol", "cusip", "figi"):
        with suppress(ValueError):
            return float(text)
    return text.removeprefix("'") or None


def delivery(warehouse, out, day, *flags):
    export(warehouse, out, "--date", day, *flags)
    return read(out)


def read(out):
    files = {}
    for path in out.iterdir():
        with path.open(newline="", encoding="utf-8") as file:
            rows = csv.DictReader(file)
            files[path.stem] = [{key: cell(key, text) for key, text in r.items()} for r in rows]
    return files


def nearly(rows):
    return [
        {key: approx(x, **EXACT) if isinstance(x, float) else x for key, x in row.items()}
        for row in rows
    ]


def totals(rows, value):
    sums = defaultdict(float)
    for row in rows:
        sums[row["portfolio_id"]] += value(row)
    return sums


def rebuild_portfolios(files):
    """Each portfolio's closing level, once the next open has been seen to agree with it."""
    closing = totals(files["closing_holdings"], lambda row: row["shares"] * row["close"])
    opening = totals(files["next_open_holdings"], lambda r: r["shares"] * r["adjusted_close"])
    dividends = totals(files["next_open_holdings"], lambda row: row["shares"] * row["dividend"])
    revalued = totals(files["next_open_actions"], lambda row: row["revaluation"])
    reinvested_at_open = {
        r["portfolio_id"] for r in files["next_open_actions"] if r["treatment"] == "reinvest_open"
    }
    overnight = {
        (row["portfolio_id"], row["return_type"]): row["divisor_after"]
        for row in files["divisor_changes"]
    }
    levels = {}
    for row in files["portfolio_values"]:
        portfolio, return_type = key = row["portfolio_id"], row["return_type"]
        level = (closing[portfolio] + row["cash"] + row["dividends_owed"]) / row["divisor"]
        assert level == approx(row["level"], **EXACT), key

        value = opening[portfolio] + row["next_open_cash"]
        if portfolio in reinvested_at_open and return_type == "total":
            value -= dividends[portfolio]
        gain = revalued[portfolio] / overnight.get(key, row["divisor"])
        assert value / row["next_open_divisor"] == approx(level + gain, **EXACT), key
        levels[key] = level
    return levels


def cash_return(term):
    days = (date.fromisoformat(term["trade_date"]) - date.fromisoformat(term["anchor_date"])).days
    if term["cash_instrument"] == "bill":
        bought = 1 - term["anchor_rate_pct"] / 100 * 91 / 360
        return 0.5 * ((1 - term["rate_pct"] / 100 * max(0, 91 - days) / 360) / bought - 1)
    if term["cash_instrument"] == "collateral":
        return (term["anchor_rate_pct"] - 0.3) / 100 * days / 365
    return 0


def stock_level(terms, portfolios):
    first = terms[0]
    assert first["cash_return"] == approx(cash_return(first), abs=1e-14)
    growth = 1 + cash_return(first)
    for term in terms:
        level = portfolios[term["portfolio_id"], term["return_type"]]
        growth += term["exposure"] * (level / term["anchor_portfolio_level"] - 1)
    return first["anchor_level"] * growth * first["fx_rate"] / first["anchor_fx_rate"]


def overlay_level(term):
    exposure, days = term["exposure"], term["calendar_days"]
    rate, borrow_rate = ((term[name] or 0) / 100 for name in ("rate_pct", "borrow_rate_pct"))
    growth = (
        1
        + exposure * (term["underlying_level"] / term["previous_underlying_level"] - 1)
        + (1 - exposure) * (rate + term["rate_spread"]) * days / 360
        - max(0, -exposure) * borrow_rate * days / 360
        - term["decrement"] * days / 365
    )
    level = term["previous_level"] * growth - term["decrement_points"] * days / 365
    return level * (1 - term["trading_cost"] * 2 * (term["turnover"] or 0))


def assert_levels_follow(files):
    """`files` has the rows of one evening."""
    portfolios = rebuild_portfolios(files) if "index_terms" in files else {}
    assert files["levels"]
    for published in files["levels"]:
        terms, parts = (
            [row for row in files.get(name, []) if row["index_id"] == published["index_id"]]
            for name in ("index_terms", "overlay_terms")
        )
        if terms:
            level = stock_level(terms, portfolios)
        elif len(parts) == 1:
            level = overlay_level(*parts)
        else:
            level = sum(part["units"] * part["underlying_level"] for part in parts)
        assert level == approx(published["level"], **EXACT), published["index_id"]
