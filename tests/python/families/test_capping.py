"""The capping macro against its check values and a loop that follows the rulebook's steps."""

import random
from collections import Counter, namedtuple

import duckdb
import pytest

from support.bare_sql import load, render

TOLERANCE = 1e-12
Case = namedtuple("Case", "weights groups stock_cap group_caps")
COLUMNS = {
    "review": "string",
    "security_id": "int",
    "field_number": "int",
    "sector": "string",
    "uncapped_weight": "double",
    "stock_cap": "double",
    "group_cap": "double",
}


def cap(cases, options=""):
    """By review: (weight, bound_by) for each stock. And the messages for broken caps."""
    capped = f"with {{{{ cap_weights('result', 'stocks', ['review'], 'sector'{options}) }}}}"
    broken = "{{ broken_caps('capped', ['review'], 'sector', 'Loosen them.') }}"
    rows = [
        (review, number, 1, group, weight, case.stock_cap, case.group_caps.get(group))
        for review, case in cases.items()
        for number, (weight, group) in enumerate(zip(case.weights, case.groups, strict=True))
    ]
    with duckdb.connect() as connection:
        load(connection, "stocks", COLUMNS, rows)
        macros = ("weighting/capping.sql", "engines/passes.sql", "engines/ordered_lists.sql")
        sql = render(f"create table capped as {capped} from result", *macros)
        connection.execute(sql)
        results = connection.execute(
            "select review, list((weight, bound_by) order by security_id) from capped group by all"
        ).fetchall()
        messages = connection.execute(render(broken, macros[0], "inputs/messages.sql")).fetchall()
    return dict(results), [message for (message,) in messages]


def totals(weights, groups):
    sums = Counter()
    for weight, group in zip(weights, groups, strict=True):
        sums[group] += weight
    return sums


def hand_out(weights, cuts, takers):
    excess = sum(weights[i] - cut for i, cut in cuts.items())
    base = sum(weights[i] for i in takers)
    for i in takers:
        weights[i] += excess * weights[i] / base
    for i, cut in cuts.items():
        weights[i] = cut


def cap_by_loop(case):
    weights, groups, stock_cap, group_caps = list(case.weights), *case[1:]
    stocks = range(len(weights))
    while True:
        cuts = {i: stock_cap for i in stocks if weights[i] > stock_cap + TOLERANCE}
        hand_out(weights, cuts, [i for i in stocks if weights[i] < stock_cap - TOLERANCE])
        sums = totals(weights, groups)
        over = [sums[group] - group_caps[group] for group in groups]
        scaled = {
            i: weights[i] * group_caps[groups[i]] / sums[groups[i]]
            for i in stocks
            if over[i] > TOLERANCE
        }
        takers = [i for i in stocks if max(weights[i] - stock_cap, over[i]) < -TOLERANCE]
        hand_out(weights, scaled, takers)
        if not cuts and not scaled:
            return weights


def is_feasible(case):
    counts = Counter(case.groups)
    room = sum(min(case.group_caps[group], n * case.stock_cap) for group, n in counts.items())
    return room >= 1 - TOLERANCE


def random_case(generator):
    count, stock_cap = generator.choice(
        [(200, 0.07), (50, 0.05), (100, 0.011), (30, 0.04), (20, 0.05), (30, 0.1), (12, 0.07)]
    )
    sizes = [generator.lognormvariate(0, 1.5) for _ in range(count)]
    market = {sector: generator.gammavariate(4, 1) for sector in "ABCDEFGHIJK"}
    tilts = [size * generator.lognormvariate(0, 0.5) for size in market.values()]
    scale, points = generator.choice([(1, 0.2), (1.2, 0), (1, 0.02)])
    return Case(
        [size / sum(sizes) for size in sizes],
        generator.choices(list(market), tilts, k=count),
        stock_cap,
        {sector: scale * size / sum(market.values()) + points for sector, size in market.items()},
    )


@pytest.fixture(scope="module")
def trial():
    generator = random.Random(7)
    cases = {f"r{number:03}": random_case(generator) for number in range(600)}
    return cases, *cap(cases)


@pytest.fixture(scope="module")
def feasible(trial):
    cases, results, _ = trial
    pairs = [(case, results[review]) for review, case in cases.items() if is_feasible(case)]
    assert len(pairs) > 300
    return pairs


def test_check_values():
    results, messages = cap(
        {
            "both": Case(
                [0.3, 0.3, 0.25, 0.05, 0.05, 0.05], "TTHHUU", 0.3, dict.fromkeys("THU", 0.5)
            ),
            "stock only": Case([0.50006, 0.29997, 0.19997], "AAA", 0.5, {}),
            "group only": Case([0.6, 0.2, 0.15, 0.05], "AABC", None, {"A": 0.4}),
        }
    )
    expected = {
        "both": ([0.25, 0.25, 0.3, *[0.2 / 3] * 3], ["group", "group", "stock", None, None, None]),
        "stock only": ([0.5, 0.30000600072, 0.19999399928], ["stock", None, None]),
        "group only": ([0.3, 0.1, 0.45, 0.15], ["group", "group", None, None]),
    }
    assert messages == []
    for review, (weights, bounds) in expected.items():
        assert [weight for weight, _ in results[review]] == pytest.approx(weights, abs=TOLERANCE)
        assert [bound for _, bound in results[review]] == bounds


def test_weights_equal_the_literal_iteration(feasible):
    for case, result in feasible:
        assert [weight for weight, _ in result] == pytest.approx(cap_by_loop(case), abs=TOLERANCE)


def test_caps_hold(feasible):
    for case, result in feasible:
        weights = [weight for weight, _ in result]
        assert max(weights) <= case.stock_cap + TOLERANCE
        for group, total in totals(weights, case.groups).items():
            assert total <= case.group_caps[group] + TOLERANCE


def test_weights_sum_to_one_even_where_caps_cannot_be_met(trial):
    for result in trial[1].values():
        assert sum(weight for weight, _ in result) == pytest.approx(1, abs=TOLERANCE)


def test_unbound_stocks_keep_their_proportions(feasible):
    lifted = 0
    for case, result in feasible:
        pairs = zip(result, case.weights, strict=True)
        lifts = [weight / uncapped for (weight, bound), uncapped in pairs if bound is None]
        if lifts:
            assert max(lifts) == pytest.approx(min(lifts), rel=TOLERANCE)
            lifted += min(lifts) > 1.01
    assert lifted > 200


def test_a_stock_bound_by_the_stock_cap_is_at_it(feasible):
    gaps = [
        abs(weight - case.stock_cap)
        for case, result in feasible
        for weight, bound in result
        if bound == "stock"
    ]
    assert max(gaps) <= TOLERANCE


def test_exactly_the_infeasible_reviews_are_named(trial):
    cases, _, messages = trial
    infeasible = [review for review, case in cases.items() if not is_feasible(case)]
    assert len(infeasible) > 50
    assert sorted(message.split(":")[0] for message in messages) == infeasible
    assert all("cannot be met" in message for message in messages)


def test_the_message_names_the_cap_and_adds_it_up():
    weights = [0.5, 0.3, 0.2]
    cases = {
        "both": Case(weights, "AAB", 0.4, {"A": 0.5, "B": 0.5}),
        "groups": Case(weights, "AAB", 0.6, {"A": 0.4, "B": 0.4}),
        "stocks": Case(weights, "AAB", 0.3, {}),
        "unequal": Case(weights, "AAB", 0.6, {"A": 0.5, "B": 0.25}),
    }
    assert sorted(cap(cases)[1]) == [
        "both: the cap on sector cannot be met together with the stock cap. The cap on sector "
        "limits 1 of the 2 groups to 50% in all. The rest, such as B, have so few stocks that "
        "the stock cap limits their sum to 40%. That "
        "adds up to only 90%, and the weights must add up to 100%. Loosen them.",
        "groups: the cap on sector cannot be met. The selected stocks are in only "
        "2 groups, whose caps add up to "
        "only 80% (2 x 40%). To reach 100%, the cap must be at least 50%. Loosen them.",
        "stocks: the stock cap cannot be met. The caps of its 3 stocks add up to only 90% "
        "(3 x 30%). To reach 100%, the cap must be at least 33.34%. Loosen them.",
        "unequal: the cap on sector cannot be met. The selected stocks are in only "
        "2 groups, whose caps add up "
        "to only 75%, and the weights must add up to 100%. Loosen them.",
    ]


def test_too_few_passes_is_an_error_too():
    _, messages = cap({"june": Case([0.6, 0.3, 0.1], "AAA", 0.4, {})}, ", passes=1")
    assert messages == [
        "june: after the last pass of capping, a cap is still exceeded by 5% of the index. "
        "The caps may conflict. Loosen them."
    ]
