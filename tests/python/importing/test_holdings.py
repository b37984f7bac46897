"""Funds' holdings as baskets and universes."""

import pytest

from support import write_inputs
from support.fund_files import invesco, ishares, spdr, write_funds
from support.imports import imported, refused, rows_of

ELM, CASH = ("ELM", 1200, 10, "Communication"), ("CASH", 300, 20, "Financials")
OAK, FIR = ("OAKB", 50, 40, "Energy"), ("FIR", 70, 30, "Other")
HELD = "effective_date::text, security_id, shares"
MEMBERS = "security_id, valid_from::text, valid_to::text, style"


@pytest.mark.parametrize(
    ("house", "day"), [(ishares, "Jan 03, 2020"), (invesco, "01/03/2020"), (spdr, "03-Jan-2020")]
)
def test_each_house_gives_a_basket_of_its_stocks(tmp_path, house, day):
    funds, out = write_funds(tmp_path / "in", fund=house(day, ELM, CASH, FIR)), tmp_path / "out"
    printed = imported("holdings", funds, "--basket=F", "--date=2019-01-01", "--out", out)
    assert rows_of(out, "baskets", HELD) == [
        ("2020-01-03", "CASH", 300),
        ("2020-01-03", "ELM", 1200),
        ("2020-01-03", "FIR", 70),
    ]
    assert rows_of(out, "securities", "security_id, sector") == [
        ("CASH", "Financials"),
        ("ELM", "Communication Services"),
        ("FIR", None),
    ]
    assert "Ignored: Cash, futures" in printed


def test_a_file_without_a_date_needs_one(tmp_path):
    arguments = ("holdings", write_funds(tmp_path / "in", fund=ishares(None, ELM)), "--basket=F")
    assert "Give the date with --date" in refused(*arguments, "--out", tmp_path / "out")
    imported(*arguments, "--date=2020-01-02", "--out", tmp_path / "out")
    assert rows_of(tmp_path / "out", "baskets", HELD) == [("2020-01-02", "ELM", 1200)]
    assert rows_of(tmp_path / "out", "securities", "exchange") == [("NYSE AMERICAN",)]


def test_a_file_cut_between_two_rows_is_damaged(tmp_path):
    whole = ishares("Jan 03, 2020", ELM, CASH)
    funds = write_funds(tmp_path / "in", fund=whole[: whole.index(b"CASH,")])
    assert "weights sum to 66.3%" in refused(
        "holdings", funds, "--basket=F", "--out", tmp_path / "o"
    )


def test_two_funds_cannot_be_one_review(tmp_path):
    funds = write_funds(tmp_path, a=ishares("Jan 03, 2020", ELM), b=ishares("Jan 03, 2020", OAK))
    message = refused("holdings", funds, "--basket=F", "--out", tmp_path / "out")
    assert "give different holdings for 2020-01-03" in message


def test_members_without_prices_are_named_or_left_out(tmp_path):
    out = write_inputs(
        tmp_path / "out",
        prices="""
            security_id,trade_date,close
            ELM,2020-01-03,10.1
            OAK.B,2020-01-03,40
            CASH,2020-01-03,55
            FIR,2019-06-03,30""",
    )
    funds = write_funds(tmp_path / "in", fund=ishares("Jan 03, 2020", ELM, CASH, OAK, FIR))
    printed = imported("holdings", funds, "--basket=F", "--out", out)
    assert "Members without prices; --skip-unpriced leaves them out (1): FIR" in printed
    assert "CASH (20.00 in the fund on 2020-01-03, 55.00 here)" in printed
    # The build must not take the other company's prices for it.
    assert ("CASH (CASH INC)",) in rows_of(out, "baskets", "security_id")
    imported("holdings", funds, "--basket=F", "--skip-unpriced", "--out", out)
    assert rows_of(out, "baskets", "security_id, shares") == [("ELM", 1200), ("OAK.B", 50)]


def test_a_ticker_is_that_of_the_files_day(tmp_path):
    out = write_inputs(
        tmp_path / "out",
        prices="id,date,close\n1,2020-01-03,10\n2,2020-01-03,10\n1,2020-06-01,10\n2,2020-06-01,10",
        securities="""
            security_id,ticker,valid_from,valid_to
            1,ELM,,2020-03-02
            1,ASH,2020-03-02,
            2,YEW,,2020-04-01
            2,ELM,2020-04-01,""",
    )
    funds = write_funds(tmp_path / "in", a=ishares("Jan 03, 2020", ELM), b=ishares("1-Jun-20", ELM))
    imported("holdings", funds, "--basket=F", "--out", out)
    assert rows_of(out, "baskets", HELD) == [("2020-01-03", "1", 1200), ("2020-06-01", "2", 1200)]


def test_membership_runs_from_file_to_file_with_style_from_two_funds(tmp_path):
    funds = write_funds(
        tmp_path / "in",
        a=ishares("Jan 31, 2020", ELM, OAK, fund="iShares Invented Growth ETF"),
        IWD_holdings=ishares(None, OAK, FIR),
        c=ishares("Feb 28, 2020", ELM, OAK, CASH),
        d=ishares("Mar 31, 2020", (*ELM[:3], "Utilities"), FIR),
    )
    out = tmp_path / "out"
    imported("holdings", funds, "--universe=russell 1000", "--date=2020-01-31", "--out", out)
    assert rows_of(out, "universe_members", MEMBERS, "universe_id = 'RUSSELL1000'") == [
        ("CASH", "2020-02-28", "2020-03-31", None),
        ("ELM", "2020-01-31", None, "growth"),
        ("FIR", "2020-01-31", "2020-02-28", "value"),
        ("FIR", "2020-03-31", None, "value"),
        ("OAKB", "2020-01-31", "2020-03-31", "both"),
    ]
    assert rows_of(
        out, "securities", "valid_from::text, valid_to::text, sector", "ticker = 'ELM'"
    ) == [
        ("2020-03-31", None, "Utilities"),
        (None, "2020-03-31", "Communication Services"),
    ]
