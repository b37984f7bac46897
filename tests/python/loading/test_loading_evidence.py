"""What a file's closes are is decided by its numbers. Each case is small enough to do by hand."""

import pytest
from pytest import approx

from support.loaded import ACTIONS, Loaded

YFINANCE = "Date,Close,Dividends,Stock Splits"
YAHOO = "Date,Open,High,Low,Close,Adj Close"


def rows(header, *days, first=6):
    """One row for each day of January 2020, from the 6th."""
    bar = "1,1,1," if "Open" in header else ""
    lines = (f"2020-01-{day:02},{bar}{cells}" for day, cells in enumerate(days, first))
    return "\n".join([header, *lines]) + "\n"


def filed(*actions):
    return {"corporate_actions.csv": ACTIONS + "".join(f"X,2020-01-{each},\n" for each in actions)}


# The files; then the closes as traded, the actions by day, and the issues.
CASES = {
    "a dividend does not rescale an earlier download": (
        {
            "prices/a/X.csv": rows(YFINANCE, "60,0,0", "60,0,0"),
            "prices/b/X.csv": rows(YFINANCE, "57,0,0", "57,3,0", first=8),
        },
        [60, 60, 60, 57],
        [(9, "dividend", 3)],
        [],
    ),
    "nor does a split": (
        {
            "prices/a/X.csv": rows(YFINANCE, "60,0,0", "60,0,0"),
            "prices/b/X.csv": rows(YFINANCE, "20,0,0", "20,0,3", first=8),
        },
        [60, 60, 60, 20],
        [(9, "split", 3)],
        [],
    ),
    "but it does rescale a file that was saved with it": (
        {
            "prices/a/X.csv": rows(YFINANCE, "20,0,0", "20,0,0"),
            "prices/b/X.csv": rows(YFINANCE, "20,0,0", "20,0,3", first=8),
        },
        [60, 60, 60, 20],
        [(9, "split", 3)],
        [],
    ),
    "downloads that overlap": (
        {
            "prices/a/X.csv": rows(YFINANCE, "60,0,0", "63,0,0"),
            "prices/b/X.csv": rows(YFINANCE, "21,0,0", "21,0,3", first=7),
        },
        [60, 63, 21],
        [(8, "split", 3)],
        ["repeated_row"],
    ),
    "a row added each evening": (
        {"prices/X.csv": rows(YFINANCE, "60,0,0", "60,0,0", "57,3,0", "19,0,3")},
        [60, 60, 57, 19],
        [(8, "dividend", 3), (9, "split", 3)],
        ["closes_reread"],
    ),
    "an adjusted close that holds the splits": (
        {"prices/X.csv": rows(YAHOO, "3,12", "3,12", "24,12", "12,12")},
        [3, 3, 24, 12],
        [(8, "split", 0.125), (9, "split", 2)],
        ["split_from_adjusted_close"],
    ),
    "the same, with a split filed": (
        {"prices/X.csv": rows(YAHOO, "3,24", "3,24", "24,24")} | filed("08,split,,0.125"),
        [3, 3, 24],
        [(8, "split", 0.125)],
        ["closes_reread"],
    ),
    "a column of splits beside adjusted closes": (
        {"prices/X.csv": rows("date,close,dividend,split", "8,0,1", "8,0,1", "8,0,5")},
        [40, 40, 8],
        [(8, "split", 5)],
        ["closes_reread"],
    ),
    "a small one, among larger moves": (
        {"prices/X.csv": rows("date,close,dividend,split", "50,0,1", "53,0,1", "51,0,1.05")},
        [50, 53, 51],
        [(8, "split", 1.05)],
        ["closes_undecided"],
    ),
    "a traded close beside the adjusted one": (
        {
            "prices/X.csv": rows(
                "date,close,dividends,closeunadj", "25,0,100", "24.5,0.5,98", "24,0,24"
            )
        }
        | filed("08,split,,4"),
        [100, 98, 24],
        [(7, "dividend", 2), (8, "split", 4)],
        [],
    ),
    "a spin-off that the vendor shows as a split": (
        {"prices/X.csv": rows(YFINANCE, "45,0,0", "45,0,1.2")} | filed("07,spin_off,9,"),
        [54, 45],
        [(7, "spin_off", 9)],
        ["repeats_vendor_action"],
    ),
    "or does not show at all": (
        {"prices/X.csv": rows(YAHOO, "45,45", "45,45", "45,45")} | filed("08,spin_off,9,"),
        [54, 54, 45],
        [(8, "spin_off", 9)],
        [],
    ),
    "a dividend that only the adjusted close shows": (
        {"prices/X.US.csv": rows("Date,Close,Adjusted_close", "80,78.0000", "78,78.0000")},
        [80, 78],
        [(7, "dividend", 2)],
        [],
    ),
    "a dividend as paid, beside closes adjusted for a split that no file lists": (
        {"prices/X.csv": rows("Date,SimFinId,Close,Adj. Close,Dividend", "1,80,78,", "1,78,78,8")},
        [80, 78],
        [(7, "dividend", 2)],
        [],
    ),
    "a dividend that the adjusted close lacks": (
        {"prices/X.csv": rows("date,close,adjClose,divCash,splitFactor", "80,80,0,1", "78,78,2,1")},
        [80, 78],
        [(7, "dividend", 2)],
        ["differs_from_adjusted_close"],
    ),
    "a dividend on a day without a close, and again on the next": (
        {"prices/X.csv": rows(YAHOO + ",Dividends", "50,48.02,0", ",,1", "49,49,1")},
        [50, 49],
        [(8, "dividend", 1)],
        ["missing_close", "payment_given_twice"],
    ),
    "Stooq, by its volumes": (
        {"prices/X.csv": rows("Date,Open,High,Low,Close,Volume", "9.8765,12345.678")},
        [9.8765],
        [],
        ["closes_include_dividends"],
    ),
    "a file of dividends is per the same share as the closes": (
        {
            "prices/X.csv": rows("Price,Close\nTicker,X\nDate,", "24.5", "24.5", "24.5"),
            "prices/X_dividends.csv": "Date,Dividends\n2020-01-07,0.5\n",
            "corporate_actions/X.csv": "Date,Stock Splits\n2020-01-08,4:1\n",
        },
        [100, 98, 24.5],
        [(7, "dividend", 2), (8, "split", 4)],
        [],
    ),
    "a spin-off in a vendor's file of splits": (
        {
            "prices/X.csv": rows(YAHOO, "45,45", "45,45"),
            "prices/X_splits.csv": "Date,Stock Splits\n2020-01-07,1200:1000\n",
        }
        | filed("07,spin_off,9,"),
        [54, 45],
        [(7, "spin_off", 9)],
        ["repeats_vendor_action"],
    ),
    "a spin-off a day from the vendor's split": (
        {"prices/X.csv": rows(YFINANCE, "45,0,0", "45,0,0", "45,0,1.2")} | filed("07,spin_off,9,"),
        [54, 54, 45],
        [(7, "spin_off", 9), (8, "split", 1.2)],
        ["differs_from_vendor_action"],
    ),
    "a split that the vendor adjusted for and does not list": (
        {"prices/X.csv": rows(YFINANCE, "45,0,0", "45,0,0")} | filed("07,split,,2"),
        [90, 45],
        [(7, "split", 2)],
        [],
    ),
    "a true crash before a split": (
        {
            "prices/X.csv": rows(
                YFINANCE, *(f"{c},0,0" for c in (60.005, 60.5, 60.255, 30, 30.1)), "30,0,2"
            )
        },
        [120.01, 121, 120.51, 60, 60.2, 30],
        [(11, "split", 2)],
        [],
    ),
    "rows of a later download, added to the file": (
        {"prices/X.csv": rows(YFINANCE, "60,0,0", "60,0,0", "57,0,0", "57,3,0", "57,0,0")},
        [60, 60, 60, 57, 57],
        [(9, "dividend", 3)],
        ["closes_undecided"],
    ),
    "one download in two files": (
        {
            "prices/a/X.csv": rows(YFINANCE, "57,0,0", "57,0,0"),
            "prices/b/X.csv": rows(YFINANCE, "57,0,0", "57,3,0", first=8),
        },
        [60, 60, 60, 57],
        [(9, "dividend", 3)],
        [],
    ),
    "a reverse split among rows with an adjusted close, added each evening": (
        {"prices/X.csv": rows(YAHOO, "3,3", "3,3", "24,24")} | filed("08,split,,0.125"),
        [3, 3, 24],
        [(8, "split", 0.125)],
        ["closes_reread"],
    ),
    "a split and a bonus issue of the same size": (
        {"prices/X.csv": rows(YAHOO, "9,9", "9,9")} | filed("07,split,,2", "07,bonus,,1"),
        [36, 9],
        [(7, "bonus", 1), (7, "split", 2)],
        [],
    ),
    "a gap in the adjusted close": (
        {"prices/X.csv": rows(YAHOO, "80,78", "80,null", "78,78")},
        [80, 80, 78],
        [(8, "dividend", 2)],
        [],
    ),
}


def outcome(loaded):
    terms = "day(ex_date), action_type, round(coalesce(amount, ratio), 9)"
    return (
        approx([close for _, close in loaded.rows("prices", "trade_date, close")]),
        loaded.rows("corporate_actions", terms) if "corporate_actions" in loaded.tables else [],
        [issue for _, issue, _ in loaded.issues],
    )


@pytest.mark.parametrize("case", CASES)
def test_the_numbers_decide(tmp_path, case):
    files, *expected = CASES[case]
    assert outcome(Loaded(tmp_path, files)) == tuple(expected)


@pytest.mark.parametrize(
    ("closes", "traded"),
    [(None, [40, 40, 40]), ("split-adjusted", [44, 44, 40]), ("adjusted", [45, 44, 40])],
)
@pytest.mark.parametrize("name", ["prices/X.csv", "prices.csv"])
def test_the_option_says_what_a_plain_file_holds(tmp_path, name, closes, traded):
    header = "Date,Close" if "X" in name else "Date,X"
    files = {name: rows(header, 40, 40, 40)} | filed("07,dividend,1,", "08,split,,1.1")
    assert outcome(Loaded(tmp_path, files, closes=closes))[0] == traded


def test_the_option_settles_a_doubt_and_yields_to_the_numbers(tmp_path):
    days = ["61.11,0,0", "59.07,0,0", "60.23,0,0", "60.41,0.5,0", "20.02,0,0", "20.15,0,3"]
    files = {"prices/X.csv": rows(YFINANCE, *days[:4])}
    assert outcome(Loaded(tmp_path / "a", files))[2] == ["closes_undecided"]
    told = outcome(Loaded(tmp_path / "b", files, closes="traded"))
    assert told == ([61.11, 59.07, 60.23, 60.41], [(9, "dividend", 0.5)], [])
    adjusted = {"prices/X.csv": rows(YFINANCE, *days[4:])}
    assert outcome(Loaded(tmp_path / "c", adjusted, closes="traded"))[0] == [60.06, 20.15]
