"""Benchmarks, characteristics, capacity and attribution against plain arithmetic."""

from collections import Counter
from itertools import pairwise
from math import prod, sqrt
from statistics import covariance, mean, median, stdev, variance

import pytest
from pytest import approx

from support import query
from support.compared_market import (
    BILLS,
    CLOSES,
    DAYS,
    EURO,
    FIRST,
    FRIDAYS,
    GAP,
    SECOND,
    SECTORS,
    SHARES,
    SPX,
    VOLUMES,
    WEIGHTS,
)

LAST = {stock: closes[DAYS[-1]] for stock, closes in CLOSES.items()}
FIGURES = "period_return, benchmark_return, excess_return, tracking_error, beta, information_ratio"


def levels(warehouse, index):
    sql = "select trade_date, level from marts.fct_index_levels where index_id = ? order by 1"
    return dict(query(warehouse, sql, [index]))


def days_in_year(warehouse):
    return query(warehouse, "select max(days_in_year) from marts.dim_calendar")[0][0]


def returns(series, days):
    return [series[today] / series[before] - 1 for before, today in pairwise(days)]


def weights(basket):
    values = {s: n * (2 if s == "B" else 1) * LAST[s] for s, n in SHARES[basket].items()}
    return {stock: value / sum(values.values()) for stock, value in values.items()}


@pytest.mark.parametrize(
    ("index", "benchmark", "period", "year"),
    [
        ("OWN_TR", "PEER_TR", "All", None),
        ("OWN_PR", "PEER_TR", "2020", 2020),
        ("PEER_PR", "WEEKLY", "All", None),
    ],
)
def test_figures_against_a_benchmark(compared_warehouse, index, benchmark, period, year):
    own, other = levels(compared_warehouse, index), levels(compared_warehouse, benchmark) or FRIDAYS
    start = max(day for day in other if day.year < year) if year else min(other)
    days = [day for day in other if day >= start]
    ours, theirs = returns(own, days), returns(other, days)
    gaps = [a - b for a, b in zip(ours, theirs, strict=True)]
    a_year = days_in_year(compared_warehouse) / (5 if other is FRIDAYS else 1)
    totals = [series[days[-1]] / series[start] - 1 for series in (own, other)]
    error = stdev(gaps) * sqrt(a_year)
    expected = (
        *totals,
        totals[0] - totals[1],
        error,
        covariance(ours, theirs) / variance(theirs),
        mean(gaps) * a_year / error,
    )
    sql = f"select {FIGURES} from marts.fct_benchmark_performance where index_id = ? and period = ?"
    assert query(compared_warehouse, sql, [index, period]) == [approx(expected, rel=1e-9)]


def test_a_benchmark_is_put_in_the_currency_of_the_index(compared_warehouse):
    ratios = query(
        compared_warehouse,
        "select max_by(level / benchmark_level, trade_date) from marts.fct_benchmark_levels "
        "where index_id in ('OWN_TR', 'OWN_TR_EUR') group by index_id",
    )
    own, peer = (levels(compared_warehouse, name)[DAYS[-1]] for name in ("OWN_TR", "PEER_TR"))
    assert ratios == [approx((own / peer,))] * 2


def test_a_period_that_the_benchmark_misses_is_left_out(compared_warehouse):
    sql = (
        "select period, benchmark_return, beta is null from marts.fct_benchmark_performance "
        "where index_id = 'THIN_PR' order by period_order"
    )
    [month, whole] = query(compared_warehouse, sql)
    assert (month[0], month[2]) == ("1M", True)
    assert whole == ("All", approx(FRIDAYS[max(FRIDAYS)] / FRIDAYS[min(FRIDAYS)] - 1), False)


def test_no_dividends_are_no_yield(tiny_warehouse):
    sql = "select distinct dividend_yield from marts.fct_characteristics"
    assert query(tiny_warehouse, sql) == [(None,)]


def test_an_unknown_benchmark_is_listed(compared_warehouse):
    sql = "select value from marts.fct_data_issues where issue = 'benchmark_not_found'"
    assert sorted(query(compared_warehouse, sql)) == [
        ("NOBODY, for LOST",),
        ("OWN_NTR, for SWAP",),
        ("SPX_NTR, for FUND",),
    ]


def test_a_benchmark_has_the_return_type_of_the_index(compared_warehouse):
    expected = {
        "SWAP_PR": "OWN_PR",
        "SWAP_TR": "OWN_TR",
        "SWAP_TR_EUR": "OWN_TR_EUR",
        "FLIP_NTR": "SWAP_NTR",
        "FEE": "PEER_TR",
        "FUND_PR": "SPX_PR",
        "FUND_TR": "SPX_TR",
        "FUND_PR_EUR": "SPX_PR",
        "FUND_TR_EUR": "SPX_TR_EUR",
        # These are named exactly, though there is a WEEKLY_TR too.
        "OWN_PR": "PEER_TR",
        "PEER_TR": "WEEKLY",
        # No other return type stands in.
        "SWAP_NTR": None,
        "FUND_NTR_EUR": None,
    }
    sql = "select distinct index_id, benchmark_id from marts.fct_benchmark_levels"
    found = dict(query(compared_warehouse, sql))
    assert {index: found.get(index) for index in expected} == expected
    named = dict(query(compared_warehouse, "select index_id, benchmark_id from marts.dim_indices"))
    assert found.items() <= named.items()


def test_a_benchmark_is_converted_only_if_it_is_in_another_currency(compared_warehouse):
    def growth(series, start=DAYS[0]):
        return series[DAYS[-1]] / series[start]

    sql = "select index_id, 1 + benchmark_return from marts.fct_benchmark_performance"
    found = dict(query(compared_warehouse, f"{sql} where period = 'All'"))
    assert found["FUND_TR_EUR"] == approx(growth(SPX["SPX_TR_EUR"]))
    assert found["FUND_PR_EUR"] == approx(growth(SPX["SPX_PR"]) * growth(EURO))
    peer = levels(compared_warehouse, "PEER_TR")
    assert found["FEE"] == approx(growth(peer, FIRST) * growth(EURO, FIRST))


def test_active_weights_are_known_only_against_holdings(compared_warehouse):
    expected = dict.fromkeys(SECTORS.values(), 0)
    for basket, sign in (("OWN", 1), ("PEER", -1)):
        for stock, weight in weights(basket).items():
            expected[SECTORS[stock]] += sign * weight
    sql = (
        "select sector, active_weight from marts.fct_active_sector_weights "
        "where index_id = ? and trade_date = ?"
    )
    assert dict(query(compared_warehouse, sql, ["OWN_PR", DAYS[-1]])) == approx(expected)
    assert query(compared_warehouse, sql, ["PEER_PR", DAYS[-1]]) == []


def test_the_sharpe_ratio_is_over_the_day_befores_bill(compared_warehouse):
    over = [
        gain - BILLS[before] / 100 * (today - before).days / 360
        for gain, (before, today) in zip(
            returns(levels(compared_warehouse, "OWN_TR"), DAYS), pairwise(DAYS), strict=True
        )
    ]
    sql = "select sharpe_ratio from marts.fct_performance where index_id = ? and period = 'All'"
    expected = mean(over) / stdev(over) * sqrt(days_in_year(compared_warehouse))
    assert query(compared_warehouse, sql, ["OWN_TR"]) == [approx((expected,), rel=1e-9)]
    assert query(compared_warehouse, sql, ["OWN_TR_EUR"]) == [(None,)]


def test_characteristics_use_what_was_known_at_the_last_close(compared_warehouse):
    held = weights("OWN")
    caps = {"A": 1000 * LAST["A"] + 500 * LAST["A2"], "B": 6000 * LAST["B"], "C": 100 * LAST["C"]}
    known = held["A"] + held["B"]

    def multiple(of_a, of_b):
        return known / (held["A"] * of_a / caps["A"] + held["B"] * of_b / caps["B"])

    expected = {
        "holding_count": 3,
        "top_ten_weight": 1,
        "dividend_yield": held["B"] * (1 / 2 + 0.4) / LAST["B"],
        "price_to_earnings": multiple(1000 + 1100 + 1300 + 1400, -600),
        "price_to_book": multiple(30000, 80000),
        "weighted_market_cap": sum(held[stock] * caps[stock] for stock in held),
        "median_market_cap": median(caps.values()),
        "smallest_market_cap": min(caps.values()),
        "largest_market_cap": max(caps.values()),
        "earnings_coverage": known,
    }
    sql = f"select {', '.join(expected)} from marts.fct_characteristics where index_id = 'OWN_PR'"
    assert query(compared_warehouse, sql) == [approx(tuple(expected.values()), rel=1e-9)]


def test_exposures_drift_with_the_legs(compared_warehouse):
    long, short = (size * LAST[s] / CLOSES[s][DAYS[-2]] for s, size in (("A", 1.2), ("C", 0.5)))
    index = 1 + (long - 1.2) - (short - 0.5)
    sql = (
        "select gross_exposure, net_exposure, top_ten_weight from marts.fct_characteristics "
        "where index_id = 'HEDGE_PR'"
    )
    expected = ((long + short) / index, (long - short) / index, long / index)
    assert query(compared_warehouse, sql) == [approx(expected)]


def test_periods_sort_by_their_key(compared_warehouse):
    sql = "select period from marts.fct_performance where index_id = 'OWN_PR' order by period_order"
    periods = [period for (period,) in query(compared_warehouse, sql)]
    assert periods == ["1M", "3M", "YTD", "1Y", "All", "2019", "2020"]


def test_characteristics_use_what_was_known_at_the_review(compared_warehouse):
    """A's third quarter is restated, B reports and D trades again, all after this review."""
    held, close = WEIGHTS["SWAP"][SECOND], {stock: CLOSES[stock][SECOND] for stock in CLOSES}
    of_a, of_b = 1000 * close["A"] + 500 * close["A2"], 6000 * close["B"]
    expected = {
        "holding_count": 4,
        "net_exposure": 1,
        "dividend_yield": held["B"] * ((5 + 1) / 2 + 0.4) / close["B"],
        "price_to_earnings": of_a / (7777 + 1000 + 1100 + 1200),
        "price_to_book": None,
        "weighted_market_cap": (0.6 * of_a + 0.3 * of_b) / 0.9,
        "smallest_market_cap": min(of_a, of_b),
        "earnings_coverage": 0.6,
    }
    sql = f"select effective_date, {', '.join(expected)} from marts.fct_review_characteristics"
    first, second = query(compared_warehouse, f"{sql} where index_id = 'SWAP_TR' order by 1")
    assert first[:4] == (FIRST, 3, approx(1), None)
    assert second[0] == SECOND and second[1:] == approx(tuple(expected.values()))


def test_a_review_sets_the_exposures_anew(compared_warehouse):
    sql = (
        "select gross_exposure, net_exposure, top_ten_weight from marts.fct_review_characteristics "
        "where index_id = 'FLIP_PR' order by effective_date"
    )
    assert query(compared_warehouse, sql) == [approx((1.6, 1, 1.3)), approx((1.8, 1, 1.4))]


def opening_price(stock, before, day):
    """The close before, less C's special dividend, and halved for B's split."""
    change = {("C", "2019-12-02"): (0.7, 1), ("B", "2019-09-02"): (0, 2)}
    paid, ratio = change.get((stock, str(day)), (0, 1))
    return (CLOSES[stock][before] - paid) / ratio


def traded_value(stock, day):
    window = [each for each in DAYS if each <= day][-40:]
    return mean(
        0 if stock == "D" and each in GAP else CLOSES[stock][each] * VOLUMES[stock][each]
        for each in window
    )


def drifted(basket):
    """The weights of the first review at the close of the second."""
    first = WEIGHTS[basket][FIRST]
    grown = {s: weight * CLOSES[s][SECOND] / CLOSES[s][FIRST] for s, weight in first.items()}
    if basket == "FLIP":
        # C is a leg of its own, whose divisor makes up for the special dividend.
        days = [day for day in DAYS if FIRST <= day <= SECOND]
        steps = (CLOSES["C"][day] / opening_price("C", was, day) for was, day in pairwise(days))
        grown["C"] = first["C"] * prod(steps)
    return {stock: value / sum(grown.values()) for stock, value in grown.items()}


@pytest.mark.parametrize("basket", ["SWAP", "FLIP"])
@pytest.mark.parametrize("day", [FIRST, SECOND])
def test_capacity_is_set_by_the_tightest_trade(compared_warehouse, basket, day):
    trades = Counter(WEIGHTS[basket][day])
    trades.subtract(drifted(basket) if day == SECOND else {})
    sizes = {s: traded_value(s, day) / 5 / abs(trades[s]) for s in trades if s in VOLUMES}
    tightest = min(sizes, key=sizes.get)
    expected = {
        "capacity": sizes[tightest],
        "currency": "USD",
        "security_id": tightest,
        "trade_weight": trades[tightest],
        "traded_value": traded_value(tightest, day),
        "trade_count": len(trades),
        "unmeasured_count": len(trades) - len(sizes),
        "volume_coverage": sum(abs(trades[s]) for s in sizes) / sum(map(abs, trades.values())),
    }
    sql = f"select {', '.join(expected)} from marts.fct_capacity "
    sql += "where index_id = ? and effective_date = ?"
    assert query(compared_warehouse, sql, [f"{basket}_PR", day]) == [
        approx(tuple(expected.values()))
    ]


def test_no_volume_or_no_trade_is_no_capacity(compared_warehouse):
    sql = (
        "select capacity, security_id, trade_count, unmeasured_count, volume_coverage "
        "from marts.fct_capacity where index_id = 'MUTE_PR' order by effective_date"
    )
    assert query(compared_warehouse, sql) == [(None, None, 1, 1, 0), (None, None, 0, 0, None)]


def sector_terms(shares, before, day):
    """Each sector's weight at the open, and its return over the day."""
    opening, closing = Counter(), Counter()
    for stock, count in shares.items():
        opening[SECTORS.get(stock)] += count * CLOSES[stock][before]
        closing[SECTORS.get(stock)] += count * CLOSES[stock][day]
    return {s: (opening[s] / opening.total(), closing[s] / opening[s] - 1) for s in opening}


def test_sector_effects_are_brinsons_linked_day_by_day(compared_warehouse):
    """In 2020, when the index is reviewed, and then holds no materials."""
    days = [day for day in DAYS if day.year == 2020]
    effects, growth = Counter(), 1
    for before, day in pairwise(DAYS[-len(days) - 1 :]):
        review = SECOND if day > SECOND else FIRST
        bought = {s: weight / CLOSES[s][review] for s, weight in WEIGHTS["SWAP"][review].items()}
        own = sector_terms(bought, before, day)
        other = sector_terms(SHARES["OWN"] | {"B": 20}, before, day)
        gain, hurdle = (sum(w * r for w, r in side.values()) for side in (own, other))
        for sector in (None, "Energy", "Materials", "Utilities"):
            weight, ours = own.get(sector, (0, 0))
            held, theirs = other.get(sector, (0, ours))
            today = {
                "allocation": (weight - held) * (theirs - hurdle),
                "selection": weight * (ours - theirs),
            }
            for name, effect in today.items():
                # Frongello's recursion.
                effects[sector, name] = effects[sector, name] * (1 + hurdle) + effect * growth
            effects[sector, "weight"] += weight / len(days)
            effects[sector, "benchmark_weight"] += held / len(days)
        growth *= 1 + gain
    names = ["allocation", "selection", "weight", "benchmark_weight"]
    sql = f"select sector, {', '.join(names)} from marts.fct_sector_attribution"
    rows = query(compared_warehouse, f"{sql} where index_id = 'SWAP_PR' and calendar_year = 2020")
    found = {(s, name): value for s, *row in rows for name, value in zip(names, row, strict=True)}
    assert len(rows) == 4 and found == approx(dict(effects), abs=1e-12)


def test_cash_misses_the_benchmarks_return(compared_warehouse):
    """HEDGE lives for a day, with 30% in no stock."""
    peer = sum(w * r for w, r in sector_terms(SHARES["PEER"], *DAYS[-2:]).values())
    sql = "select source, allocation, selection from marts.fct_sector_attribution "
    sql += "where index_id = 'HEDGE_PR' and source <> 'security'"
    assert query(compared_warehouse, sql) == [("cash", approx(-0.3 * peer), 0)]


def test_what_is_in_no_sector_has_rows_of_its_own(compared_warehouse):
    sql = "select index_id, list(distinct source order by source) from marts.fct_sector_attribution"
    sources = dict(query(compared_warehouse, f"{sql} group by index_id"))
    assert sources["SWAP_TR"] == ["security"]
    assert sources["SWAP_TR_EUR"] == ["currency", "security"]
    assert sources["FEE"] == ["currency", "decrement", "underlying"]
    assert not sources.keys() & {"FUND_TR", "SWAP_NTR", "LOST_PR"}


def effects_and_excess(warehouse):
    """Each year's sum of effects, and its excess return over a benchmark that is calculated."""
    effects = (
        "select (index_id, calendar_year), sum(allocation + selection), sum(total_effect) "
        "from marts.fct_sector_attribution group by all"
    )
    excess = (
        "select (index_id, period::int), excess_return from marts.fct_benchmark_performance "
        "where period_type = 'year' and benchmark_id in (select index_id from marts.dim_indices)"
    )
    return (
        {key: sums for key, *sums in query(warehouse, effects)},
        {key: approx([gap, gap], abs=1e-12) for key, gap in query(warehouse, excess)},
    )


def test_effects_add_up_to_each_years_excess_return(compared_warehouse):
    """SWAP starts after its benchmark, and MUTE before."""
    effects, excess = effects_and_excess(compared_warehouse)
    assert {(index, 2019) for index in ("SWAP_TR", "MUTE_PR", "FLIP_NTR", "FEE")} < excess.keys()
    assert effects == excess
