"""A true history, written as any vendor would, comes back true or with a word on --closes."""

import csv
import os
import random
import re
from collections import defaultdict
from itertools import pairwise
from pathlib import Path

import pytest
from pytest import approx

from indexhouse.errors import InputError
from support import ROOT
from support.loaded import Loaded
from support.vendor_histories import (
    VENDORS,
    as_seen_at_the_end,
    by_all,
    download,
    draw_history,
    true_actions,
)

STOCKS = int(os.environ.get("INDEXHOUSE_HISTORIES", "4"))
with (ROOT / "seeds/reference/issue_kinds.csv").open() as seed:
    NAME_THE_OPTION = {r["issue"] for r in csv.DictReader(seed) if "--closes" in r["explanation"]}


def in_pieces(way, vendor, ticker, days, chance):
    """The lines of each file."""
    last = len(days)
    cuts = [0, *sorted(chance.sample(range(6, last - 6, 6), 2)), last]
    spans = list(pairwise(cuts))
    if way == "whole":
        return [download(vendor, ticker, days, 0, last, last)]
    if way == "appended files":
        return [download(vendor, ticker, days, start, end, end) for start, end in spans]
    if way == "overlapping files":
        return [download(vendor, ticker, days, max(a - 3, 0), b, b) for a, b in spans]
    if way == "files saved together":
        return [download(vendor, ticker, days, start, end, last) for start, end in spans]
    step = {"a row each evening": 1, "rows each week": 5}[way]
    lines = download(vendor, ticker, days, 0, cuts[2], cuts[2])
    for start in range(cuts[2], last, step):
        lines += download(vendor, ticker, days, start, start + step, start + step)[1:]
    return [lines]


def by_security(rows):
    grouped = defaultdict(list)
    for security, *rest in rows:
        grouped[security].append(tuple(rest))
    return grouped


WAYS = ["whole", "appended files", "overlapping files", "files saved together"]
WAYS += ["a row each evening", "rows each week"]


@pytest.mark.parametrize("name", VENDORS)
def test_a_history_comes_back(tmp_path, name):
    vendor, chance = VENDORS[name], random.Random(name)
    files, filed, truths = {}, ["security_id,ex_date,action_type,amount,ratio"], {}
    shows_dividends = "dividend" in vendor.filed or "div" in "".join(vendor.columns).lower()
    for number, way in enumerate(WAYS * STOCKS):
        # Rows added to such a file never show a dividend, whatever reads them.
        if "row" in way and not shows_dividends:
            continue
        ticker, days = f"S{number}", draw_history(chance)
        truths[ticker] = way, days
        for piece, lines in enumerate(in_pieces(way, vendor, ticker, days, chance)):
            files[f"prices/{piece}/{ticker}.csv"] = "\n".join(lines) + "\n"
        for day, kind, size in true_actions(days):
            if kind in vendor.filed:
                filed.append(
                    f"{ticker},{day},{kind},{f',{size}' if kind == 'split' else f'{size},'}"
                )
    files["corporate_actions.csv"] = "\n".join(filed) + "\n"
    loaded, refused = load_the_rest(tmp_path, files)

    closes = by_security(loaded.rows("prices", "security_id, trade_date, close"))
    terms = "security_id, ex_date, action_type, coalesce(amount, ratio)"
    actions = by_security(loaded.rows("corporate_actions", terms))
    warned = refused | {each for each, issue, _ in loaded.issues if issue in NAME_THE_OPTION}
    wrong = {
        ticker: way
        for ticker, (way, days) in truths.items()
        if (closes[ticker], actions[ticker]) != within_rounding(days, vendor.tick)
    }
    assert {ticker: way for ticker, way in wrong.items() if ticker not in warned} == {}
    # A reader that only ever warned would be of no use.
    assert len(wrong) <= len(truths) / 8


def load_the_rest(folder, files):
    """Leave out each stock that stops the load, which it may do only by naming the option."""
    refused = set()
    while True:
        kept = {name: text for name, text in files.items() if Path(name).stem not in refused}
        try:
            return Loaded(folder / str(len(refused)), kept), refused
        except InputError as error:
            assert "--closes" in str(error)
            refused.add(re.search(r"(S\d+)\.csv", str(error))[1])


def within_rounding(days, tick):
    """The true closes and actions, give or take the last decimal of the lowest adjusted close."""
    error = 1e-6 + tick / min(map(by_all, as_seen_at_the_end(days)))
    closes = {day.date: day.close for day in days}
    return [(day, approx(close, rel=error)) for day, close in closes.items()], [
        (day, kind, approx(size, abs=1e-6 if kind == "split" else 1e-4 + error * closes[day]))
        for day, kind, size in true_actions(days)
    ]
