"""Finds the index, security and day that the user means."""

from collections.abc import Collection, Iterable
from datetime import date
from difflib import get_close_matches

from indexhouse.errors import InputError
from indexhouse.marts import Marts, Row

# A CTE that describes each security as on $day, or as it was last known.
SECURITIES = """
    securities as (
        select latest.security_id, coalesce(dated.ticker, latest.ticker) as ticker,
            coalesce(dated.name, latest.name) as name
        from marts.dim_securities as latest
        left join marts.dim_security_history as dated on latest.security_id = dated.security_id
            and $day >= dated.valid_from and $day < dated.valid_to
    )
"""

# A CTE that says whether each index holds all the portfolios of its strategy. A review's figures
# are the strategy's, so they describe only one that does.
HOLDERS = """
    indices as (
        select distinct index_id, strategy_id,
            count(*) over (partition by index_id)
            = count(distinct portfolio_id) over (partition by strategy_id) as holds_all
        from marts.dim_indices join marts.fct_index_components using (index_id)
    )
"""

# An id beats a ticker, and exact spelling beats other case. Of the securities that have used a
# ticker, the one that had it on the day comes first, and else the one nearest in time.
MATCHES = """
    select security_id, first_price_date, last_price_date,
        min([
            (security_id <> $text)::int,
            greatest(0, valid_from - $day, $day - valid_to + 1)::int,
            greatest(0, first_price_date - $day, $day - last_price_date)::int,
            (history.ticker <> $text)::int
        ]) as distance
    from marts.dim_security_history as history join marts.dim_securities using (security_id)
    where lower($text) in (lower(security_id), lower(history.ticker))
    group by all order by distance, security_id
"""


def find_index(marts: Marts, text: str) -> Row:
    indices = marts.rows("select * from marts.dim_indices order by index_id")
    found = [row for row in indices if row["index_id"] == text] or [
        row for row in indices if row["index_id"].casefold() == text.casefold()
    ]
    if len(found) != 1:
        series = [
            row["index_id"]
            for row in indices
            if text.casefold() in (row["strategy_id"].casefold(), row["index_id"].casefold())
        ]
        near = series[:8] or _near(text, (row["index_id"] for row in indices))
        raise InputError(f"There is no index '{text}'. {_offer(near, 'marts.dim_indices')}")
    (index,) = found
    if index["status"] != "calculated":
        raise InputError(f"{index['index_id']} was not calculated. {index['status_reason']}")
    return index


def portfolios_of(marts: Marts, index_ids: Collection[str]) -> list[str]:
    components = marts.rows("from marts.fct_index_components")
    return sorted({row["portfolio_id"] for row in components if row["index_id"] in index_ids})


def rests_on_series(index: Row) -> bool:
    """Whether it is an overlay or a blend, and so holds no securities of its own."""
    return bool(index.get("underlying_id") or index.get("is_blend"))


def series_under(marts: Marts, index: Row) -> tuple[list[Row], list[str]]:
    """The index with each series anywhere under it, and the ids of official levels under those."""
    indices = {row["index_id"]: row for row in marts.rows("from marts.dim_indices")}
    found = [index["index_id"]]
    for index_id in found:
        found += [each for each in marts.parts_of(indices.get(index_id, {})) if each not in found]
    return [indices[x] for x in found if x in indices], [x for x in found if x not in indices]


def rules_in_force(marts: Marts, strategy_id: str, day: date) -> str | None:
    """A sentence on the last change of a definition's rules by a day, if it has had one."""
    change = marts.row(
        """
        from marts.dim_parameters where strategy_id = $strategy and parameter = 'reason'
            and valid_from <= $day and valid_to > $day
        """,
        strategy=strategy_id,
        day=day,
    )
    if not change:
        return None
    return f"The rules last changed on {change['valid_from']}: {change['value']}"


def find_security(marts: Marts, text: str, day: date) -> tuple[Row, list[str]]:
    """The security with this id or ticker, and the ids of any others that have gone by it."""
    found = marts.rows(MATCHES, text=text, day=day)
    if not found:
        known = marts.rows("select security_id, ticker, name from marts.dim_security_history")
        named = [r["ticker"] for r in known if text.casefold() in (r["name"] or "").casefold()]
        near = _near(text, (row[key] for row in known for key in ("security_id", "ticker")))
        offer = _offer(list(dict.fromkeys([*near, *sorted(named)]))[:5], "marts.dim_securities")
        raise InputError(f"No security has the id or ticker '{text}'. {offer}")
    tied = [row["security_id"] for row in found if row["distance"] == found[0]["distance"]]
    if len(tied) > 1:
        raise InputError(f"On {day}, '{text}' could be {' or '.join(tied)}. Give the id.")
    return found[0], [row["security_id"] for row in found[1:]]


def labels(marts: Marts, day: date) -> dict[str | None, str]:
    """What to call each security: its ticker on the day, with its id where that differs."""
    described = marts.rows(f"with {SECURITIES} from securities", day=day)
    return {
        row["security_id"]: row["ticker"]
        + ("" if row["ticker"] == row["security_id"] else f" ({row['security_id']})")
        for row in described
    }


def trading_day(marts: Marts, day: date) -> date:
    """The trading day on or before `day`. Beyond the calendar, `day` itself."""
    found = marts.row("from marts.dim_calendar where calendar_date = $day", day=day)
    return found.get("trade_date") or day


def _near(text: str, known: Iterable[str]) -> list[str]:
    spellings = {name.casefold(): name for name in known}
    return [spellings[name] for name in get_close_matches(text.casefold(), spellings, n=4)]


def _offer(near: list[str], mart: str) -> str:
    return f"Did you mean {', '.join(near)}?" if near else f"The valid ids are in {mart}."


def withdrawn(marts: Marts, day: date, index_id: str | None = None) -> str | None:
    """A sentence on the last withdrawal of a level of this day, if there was one."""
    if "fct_input_changes" not in marts.names:
        return None
    build = marts.row(
        """
        from marts.fct_builds where build_id = (
            select max(superseded_build_id) from marts.fct_published_levels
            where is_withdrawn and trade_date = $day and coalesce(index_id = $index, true)
        )
        """,
        day=day,
        index=index_id,
    )
    if not build:
        return None
    return f"Build {build['build_id']} withdrew the level of {day}: {build['withdrawal_reason']}."
