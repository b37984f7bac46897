"""Indicative levels: given the day's closes as quotes, they are that day's closing levels."""

import re
import signal
import subprocess

import pytest
from pytest import approx

from indexhouse.desk.quotes import QuoteFile
from indexhouse.loading import ReadOptions
from support import COMMAND, environment, query, run
from support.desk_market import FORMULA_ID, LIFETIMES, close

PRINTED = {"abs": 6e-5}


def write_quotes(path, quotes):
    path.write_text(
        "".join(f"{s},{price}\n" for s, price in [("ticker", "price"), *quotes.items()])
    )
    return path


def printed_levels(text):
    rows = re.findall(r"^ ?(\S.*?) +(\d+\.\d{4}) +[+-]\d", text, re.MULTILINE)
    return {index: float(level) for index, level in rows}


def intraday(warehouse, path, quotes):
    result = run("intraday", "--warehouse", warehouse, "--quotes", write_quotes(path, quotes))
    assert result.returncode == 0, result.stderr
    return printed_levels(result.stdout), result.stderr


def test_closes_as_quotes_give_the_closing_levels(evening_warehouse, desk_warehouse, tmp_path):
    tickers = {"001690": "NUM", FORMULA_ID: "sum", "PAR": "NOW"}
    quotes = {tickers.get(s, s): close(s, 17) for s, (_, last) in LIFETIMES.items() if last >= 17}
    levels, warnings = intraday(evening_warehouse, tmp_path / "quotes.csv", quotes)
    closing = query(
        desk_warehouse,
        """
        select index_id, level from marts.fct_index_levels
        where trade_date = '2021-03-17' and index_id like '%PR'
        """,
    )
    assert levels == approx(dict(closing), **PRINTED)
    assert len(levels) == 7 and not warnings


def test_a_stock_without_a_usable_quote_counts_at_its_adjusted_close(evening_warehouse, tmp_path):
    quotes = {"SPL": close("SPL", 16) / 2, "PAY": 0, "WAS": 999, "[b]": 1}
    levels, warnings = intraday(evening_warehouse, tmp_path / "quotes.csv", quotes)
    [(level, weight)] = query(
        evening_warehouse,
        """
        select level, weight from marts.fct_index_levels join marts.fct_holdings using (trade_date)
        where index_id = 'STANDARD_PR' and portfolio_id = 'STANDARD' and security_id = 'BID'
            and trade_date = '2021-03-16'
        """,
    )
    # Only the cash bid for BID moves the level.
    expected = level * (1 + weight * (90 / close("BID", 16) - 1))
    assert levels["STANDARD_PR"] == approx(expected, **PRINTED)
    assert "PAY: the price is zero or less" in warnings
    assert "WAS, [b]: no security has this id or ticker" in warnings


def test_a_quote_far_from_the_previous_close_is_used_with_a_warning(tiny_warehouse, tmp_path):
    levels, warnings = intraday(tiny_warehouse, tmp_path / "quotes.csv", {"A": 130, "B": 27.5})
    assert levels == {"T_PR": 50 * 130 + 25 * 27.5}
    # B's 25% is not beyond the limit. A adds 50 x 117 to 1200.
    assert warnings == (
        "Warning: A is quoted at 130, +900.0% from its previous close of 13. "
        "The quote is used, and moves T_PR by +487.50%.\n"
    )


def test_currency_and_long_short_levels(scenario_warehouse, demo_warehouse, tmp_path):
    """The last close is a review of Hedged Dividend. Rates and the bill stay where they were."""
    quotes = query(
        demo_warehouse,
        "select distinct security_id, close from marts.fct_holdings where trade_date = ?",
        ["2019-10-01"],
    )
    levels, _ = intraday(scenario_warehouse, tmp_path / "quotes.csv", dict(quotes))
    expected = query(
        demo_warehouse,
        """
        select distinct index_id,
            today.level * eve.fx_rate / today.fx_rate - anchor_level * cash_return
        from marts.fct_index_levels as today
        join marts.fct_index_levels as eve using (index_id)
        join marts.fct_index_terms as terms using (index_id)
        join marts.dim_indices as indices using (index_id)
        where indices.return_type = 'price' and eve.trade_date = '2019-09-30'
            and today.trade_date = '2019-10-01' and terms.trade_date = today.trade_date
        """,
    )
    assert len(expected) == 20
    assert {index: levels[index] for index, _ in expected} == approx(dict(expected), **PRINTED)


def test_an_unfinished_line_waits_until_the_file_settles(tmp_path):
    path = write_quotes(tmp_path / "quotes.csv", {"A": 10, "B": 105})
    file = QuoteFile(path, ReadOptions(), is_live=True)
    assert file.read() == ({"A": 10, "B": 105}, True)
    path.write_text("ticker,price\nA,11\nB,1")
    assert file.read() == ({"A": 11, "B": 105}, False)
    path.write_text("ticker,price\nA,11\nB,106")
    assert file.read() == ({"A": 11, "B": 105}, False)
    assert file.read() == ({"A": 11, "B": 106}, True)


def test_every_survives_a_missing_and_a_broken_file(evening_warehouse, tmp_path):
    path = tmp_path / "quotes.csv"
    arguments = ["intraday", "--warehouse", evening_warehouse, "--quotes", path, "--every", "0.1"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen([*COMMAND, *arguments], env=environment(), **pipes) as process:

        def wait_for(phrase):
            lines = (process.stdout.readline() for _ in range(2000))
            assert any(phrase in line for line in lines), phrase

        try:
            wait_for("Cannot read --quotes")
            path.write_text("ticker,price\nPAY,half\n")
            wait_for("half")
            write_quotes(path, {"PAY": 55, "SPL": 28})
            wait_for(" 2 of ")
        finally:
            process.send_signal(signal.SIGTERM)
            process.communicate()
    assert process.returncode == 0


@pytest.mark.parametrize(
    ("text", "flags", "phrase"),
    [
        ("ticker,price\nPAY,n/a?\n", [], "n/a?"),
        ("ticker,price\n", [], "no quotes"),
        ("ticker,price\nPAY,1\n", ["--every", "0"], "above zero"),
    ],
)
def test_bad_input_is_named(evening_warehouse, tmp_path, text, flags, phrase):
    (path := tmp_path / "quotes.csv").write_text(text)
    result = run("intraday", "--warehouse", evening_warehouse, "--quotes", path, *flags)
    assert result.returncode == 2 and phrase in result.stderr
