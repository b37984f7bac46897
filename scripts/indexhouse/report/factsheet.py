"""Gathers each index's figures, with one query of each mart for all indices."""

from collections import defaultdict
from dataclasses import dataclass

from indexhouse.desk.lookup import HOLDERS
from indexhouse.marts import Marts, Row
from indexhouse.report.benchmarks import Benchmark, read_benchmarks
from indexhouse.report.caveats import read_caveats
from indexhouse.report.folder import ISSUES, METHODOLOGIES, page_names

HOLDINGS_SHOWN = 10
CONTRIBUTORS_SHOWN = 5

# Series that hold the same portfolios in the same currency are one index in several return types.
INDICES = """
    with components as (
        select index_id, list(portfolio_id order by portfolio_id) as portfolios,
            bool_or(side = 'short') as has_shorts
        from marts.fct_index_components group by index_id
    )
    select indices.*, coalesce(portfolios, [index_id]) as portfolios, has_shorts,
        level, daily_return, is_rate_carried,
        year(next_trade_date) > year(end_date) as is_year_complete,
        coalesce(days_in_year, 252) as days_in_year
    -- An older warehouse lacks these columns.
    from (
        from marts.dim_indices union all by name
        select null::text as description, null::text as underlying_id,
            null::text as benchmark_id, null::boolean as is_blend where false
    ) as indices
    left join components using (index_id)
    join marts.fct_index_levels as levels using (index_id)
    join (from marts.dim_calendar union all by name select null::int as days_in_year where false)
        on calendar_date = end_date
    where levels.trade_date = end_date
    order by family, strategy_id, components.portfolios, fx_rate <> 1, currency,
        return_type not in ('price', 'excess'), return_type desc, index_id
"""
HISTORY = """
    select index_id, list(trade_date::text order by trade_date) as dates,
        list(printf('%.8g', level)::double order by trade_date) as levels,
        list(round(drawdown, 6) order by trade_date) as drawdowns
    from marts.fct_drawdowns group by index_id
"""
HOLDINGS = """
    select weights.*, ticker, name, count(*) over leg as leg_count
    from marts.fct_index_weights as weights join marts.dim_securities using (security_id)
    where trade_date = $day
    window leg as (partition by index_id, side)
    qualify row_number() over (leg order by round(abs(weight), 12) desc, security_id) <= $shown
    order by side, round(abs(weight), 12) desc, security_id
"""
QUOTES = "from marts.fct_holdings where trade_date = $day"
SECTORS = """
    from marts.fct_sector_weights where trade_date = $day
    order by round(long_weight, 12) desc, round(short_weight, 12), sector
"""
CONTRIBUTORS = """
    with latest as (
        from marts.fct_yearly_contributions where calendar_year = year($day) and source = 'security'
    ),
    totals as (
        select index_id, security_id, round(sum(contribution), 12) as contribution
        from latest group by all
    )
    select totals.*, ticker, name from totals join marts.dim_securities using (security_id)
    where contribution <> 0
    qualify row_number() over (
        partition by index_id, sign(contribution) order by abs(contribution) desc, security_id
    ) <= $shown
    order by abs(contribution) desc, security_id
"""
# The last review to take effect, and the next one.
SHOWN_REVIEWS = """
    reviews as (
        from marts.fct_reviews
        window alike as (partition by strategy_id, is_pending)
        qualify effective_date
            = if(is_pending, min(effective_date) over alike, max(effective_date) over alike)
    )
"""
REVIEWS = f"""
    with {SHOWN_REVIEWS}, {HOLDERS}
    select index_id, reviews.* replace (if(holds_all, turnover, null) as turnover)
    from indices join reviews using (strategy_id) order by effective_date
"""
CHANGES = f"""
    with {SHOWN_REVIEWS}
    select index_id, effective_date, side, change, ticker, name,
        if(change = 'add', weight_after, weight_before) as weight
    from marts.fct_review_changes
    semi join reviews using (strategy_id, effective_date)
    join marts.fct_index_components using (portfolio_id)
    join marts.dim_securities using (security_id)
    where change <> 'keep' order by round(weight, 12) desc, ticker, security_id, side
"""
OVERLAYS = """
    from marts.fct_overlay_terms
    qualify trade_date = max(trade_date) over (partition by index_id) order by underlying_id
"""
CHARACTERISTICS = "select *, $currency as currency from marts.fct_characteristics"
DEFINITIONS = "select strategy_id, value from marts.dim_parameters where parameter = 'text'"
RECONCILIATION = """
    select index_id, source, count(*) filter (status = 'compared') as compared,
        count(*) filter (status = 'missing') as missing,
        max(abs(difference_bp)) as largest_bp,
        first(trade_date order by abs(difference_bp) desc nulls last, trade_date) as largest_date,
        max(trade_date) filter (status = 'compared') as last_date,
        arg_max(difference_bp, trade_date) as last_bp
    from marts.fct_reconciliation where status <> 'extra' group by all
"""


@dataclass(frozen=True)
class Factsheet:
    index: Row
    history: Row
    #: The rows of fct_performance, by period.
    periods: dict[str, Row]
    holdings: list[Row]
    sectors: list[Row]
    contributors: list[Row]
    reviews: list[Row]
    changes: list[Row]
    characteristics: Row
    benchmark: Benchmark
    reconciliation: Row
    caveats: Row
    #: The terms of an overlay, or of each part of a blend, at its last level.
    overlay: list[Row]
    #: The text of its definition.
    definition: str | None

    def is_sibling(self, other: "Factsheet") -> bool:
        return all(self.index[key] == other.index[key] for key in ("portfolios", "currency"))


def read_factsheets(marts: Marts) -> list[Factsheet]:
    indices = marts.rows(INDICES)
    last_dates = {index["index_id"]: index["end_date"] for index in indices}

    def at_last_close(sql: str, shown: int = 0) -> dict[str, list[Row]]:
        # A date at a time, because these marts work out only the rows that a query asks for.
        return _by_index(
            [
                row
                for day in set(last_dates.values())
                for row in marts.rows(sql, day=day, shown=shown)
                if last_dates[row["index_id"]] == day
            ]
        )

    history = {row.pop("index_id"): row for row in marts.rows(HISTORY)}
    periods = _by_index(marts.rows("from marts.fct_performance order by period"))
    holdings = at_last_close(HOLDINGS, HOLDINGS_SHOWN)
    _add_quotes(marts, [row for rows in holdings.values() for row in rows])
    sectors = at_last_close(SECTORS)
    contributors = at_last_close(CONTRIBUTORS, CONTRIBUTORS_SHOWN)
    reviews = _by_index(marts.rows(REVIEWS))
    changes = _by_index(marts.rows(CHANGES))
    reconciliation = {row["index_id"]: row for row in marts.rows(RECONCILIATION)}
    caveats = read_caveats(marts)
    overlays = _by_index(marts.rows_if("fct_overlay_terms", OVERLAYS))
    parts = {
        x["index_id"]: [row["underlying_id"] for row in overlays[x["index_id"]]]
        or marts.parts_of(x)
        for x in indices
    }
    characteristics = {
        row["index_id"]: row
        for row in marts.rows_if("fct_characteristics", CHARACTERISTICS, currency=marts.currency())
    }
    benchmarks = read_benchmarks(marts, indices)
    names = page_names(last_dates)
    definitions = {row["strategy_id"]: row["value"] for row in marts.rows(DEFINITIONS)}
    return [
        Factsheet(
            index=index
            | {
                "methodology": f"{METHODOLOGIES}/{names[index_id]}",
                # In format version 1 an issue has no index.
                "issues": "fct_issue_impacts" in marts.names and f"{ISSUES}/{names[index_id]}",
                "parts": parts[index_id],
            },
            history=history[index_id],
            periods={row["period"]: row for row in periods[index_id]},
            holdings=holdings[index_id],
            sectors=benchmarks[index_id].with_unheld(sectors[index_id]),
            contributors=contributors[index_id],
            reviews=reviews[index_id],
            changes=changes[index_id],
            characteristics=characteristics.get(index_id, {}),
            benchmark=benchmarks[index_id],
            reconciliation=reconciliation.get(index_id, {}),
            caveats=caveats[index_id],
            overlay=overlays[index_id],
            definition=definitions.get(index["strategy_id"]),
        )
        for index_id, index in zip(last_dates, indices, strict=True)
    ]


def _add_quotes(marts: Marts, holdings: list[Row]) -> None:
    """Give each holding its price as quoted, if that is not in the market's currency."""
    market = marts.currency()
    quotes = {
        (day, row["security_id"]): row | {"market": market}
        for day in {row["trade_date"] for row in holdings}
        for row in marts.rows(QUOTES, day=day)
        if row.get("currency", market) != market
    }
    for row in holdings:
        row["quote"] = quotes.get((row["trade_date"], row["security_id"]))


def read_skipped(marts: Marts) -> list[Row]:
    return marts.rows(
        """
        select family, status_reason, list(index_id order by index_id) as ids
        from marts.dim_indices where status <> 'calculated' group by all order by all
        """
    )


def _by_index(rows: list[Row]) -> dict[str, list[Row]]:
    grouped = defaultdict(list)
    for row in rows:
        grouped[row["index_id"]].append(row)
    return grouped
