"""Levels, weights and statistics as frames. Every format version has the marts that they read."""

from collections.abc import Sequence
from datetime import date

import pandas as pd

from indexhouse.desk.lookup import HOLDERS, find_index, rests_on_series, trading_day
from indexhouse.errors import InputError
from indexhouse.marts import Marts, Row

DAYS_IN_YEAR = 365.25
PERFORMANCE = ["period_return", "annualised_return", "volatility", "sharpe_ratio", "max_drawdown"]
REVIEWS = f"""
    with {HOLDERS}
    select index_id, effective_date, turnover, selected_count
    from indices join marts.fct_reviews using (strategy_id) where holds_all and not is_pending
"""


def series(marts: Marts) -> list[Row]:
    return marts.rows("from marts.dim_indices where status = 'calculated' order by index_id")


def levels(marts: Marts) -> pd.DataFrame:
    rows = marts.execute("select trade_date, index_id, level from marts.fct_index_levels").df()
    return rows.pivot(index="trade_date", columns="index_id", values="level")


def statistics(marts: Marts) -> pd.DataFrame:
    described = ["index_id", "strategy_id", "return_type", "currency", "start_date", "end_date"]
    spans = pd.DataFrame(series(marts), columns=described).set_index("index_id")
    spans[["start_date", "end_date"]] = spans[["start_date", "end_date"]].astype("datetime64[us]")
    whole_life = "from marts.{} where period = 'All'"
    own = marts.execute(whole_life.format("fct_performance")).df().set_index("index_id")
    table = spans.join(own.reindex(columns=PERFORMANCE)).join(trading(marts, spans))
    if "fct_benchmark_performance" in marts.names:
        beside = marts.execute(whole_life.format("fct_benchmark_performance")).df()
        columns = ["benchmark_id", "excess_return", "tracking_error", "beta", "information_ratio"]
        table = table.join(beside.set_index("index_id")[columns]) if len(beside) else table
    return table


def trading(marts: Marts, spans: pd.DataFrame) -> pd.DataFrame:
    """One-way turnover a year and the mean number of holdings, from start_date to end_date."""
    reviews = marts.execute(REVIEWS).df().set_index("index_id").join(spans, how="inner")
    reviews = reviews.reset_index(names="index_id")
    is_later = reviews["effective_date"] > reviews["start_date"]
    # The last review by the start gives the first holdings, but its trades came before.
    opening = (
        reviews["effective_date"].where(~is_later).groupby(reviews["index_id"]).transform("max")
    )
    reviews = reviews.assign(turnover=reviews["turnover"].where(is_later, 0))[
        ~(reviews["effective_date"] < opening) & (reviews["effective_date"] <= reviews["end_date"])
    ]
    years = (spans["end_date"] - spans["start_date"]).dt.days / DAYS_IN_YEAR
    by_index = reviews.groupby("index_id")
    turnover = by_index["turnover"].sum() / years.where(years > 0)
    return pd.DataFrame({"turnover": turnover, "holdings": by_index["selected_count"].mean()})


def main_series(marts: Marts) -> dict[str, list[Row]]:
    """Each strategy's total return in the market's currency, or failing that all of its series."""
    by_strategy: dict[str, list[Row]] = {}
    for row in series(marts):
        by_strategy.setdefault(row["strategy_id"], []).append(row)
    plain = ("total", marts.currency())
    return {
        strategy: [row for row in own if (row["return_type"], row["currency"]) == plain] or own
        for strategy, own in by_strategy.items()
    }


def skipped(marts: Marts, strategy_ids: Sequence[str]) -> list[str]:
    rows = marts.rows(
        """
        select strategy_id, min(status_reason) as reason from marts.dim_indices
        where list_contains($ids, strategy_id) and status = 'skipped' group by all order by all
        """,
        ids=list(strategy_ids),
    )
    return [f"Skipped {row['strategy_id']}: {row['reason']}" for row in rows]


def series_named(marts: Marts, text: str) -> Row:
    """The id of a definition or a basket stands for its total return."""
    if not (own := main_series(marts).get(text, [])) and (reasons := skipped(marts, [text])):
        raise InputError(reasons[0])
    return own[0] if len(own) == 1 else find_index(marts, text)


def weights(marts: Marts, text: str, asked: date | None) -> pd.Series:
    index = series_named(marts, text)
    if rests_on_series(index):
        parts = ", ".join(marts.parts_of(index))
        raise InputError(
            f"{text} holds no securities of its own. It is calculated from {parts}, so ask for "
            "the weights of those."
        )
    first, last = index["start_date"], index["end_date"]
    if not first <= (day := trading_day(marts, asked or last)) <= last:
        raise InputError(f"{text} has no close on {asked}. Give a date from {first} to {last}.")
    held = weights_on(marts, [index["index_id"]], [day]).set_index("security_id")
    return held["weight"]


def weights_on(marts: Marts, index_ids: Sequence[str], days: Sequence[date]) -> pd.DataFrame:
    return marts.execute(
        """
        select index_id, trade_date, security_id, sum(weight) as weight from marts.fct_index_weights
        where index_id in (select unnest($ids::text[]))
            and trade_date in (select unnest($days::date[]))
        group by all order by index_id, trade_date, round(sum(weight), 12) desc, security_id
        """,
        ids=list(index_ids),
        days=list(days),
    ).df()
