"""The query behind each delivery file.

A holding is described by its row of `securities` on the date, or by the latest row if none applies.
Its codes are passed on as text. No check digit is tested, but the export warns of a code with the
wrong length or characters. Series that share a portfolio each get its holdings, under the
portfolio's own id, and nothing of the other's levels or divisors.
"""

from dataclasses import dataclass

from indexhouse.marts import Marts

CODES = ("isin", "sedol", "cusip", "figi")
_OF_SERIES = ("index_id",)
_BY_RETURN_TYPE = ("portfolio_id", "return_type")

# The evenings on which each portfolio makes a level of one of the series $ids.
_HELD = """
    select portfolio_id, return_type, calendar.trade_date as close, next_trade_date as open
    from marts.fct_index_levels as levels join marts.fct_index_components using (index_id)
    join marts.dim_calendar as calendar on levels.trade_date = calendar_date
    where list_contains($ids, index_id)
"""
_REVIEWS = """
    select portfolio_id, effective_date, lag(effective_date) over by_date is null as is_first,
        lead(effective_date, 1, date '9999-12-31') over by_date as next_date
    from (select distinct portfolio_id, effective_date from targets)
    window by_date as (partition by portfolio_id order by effective_date)
"""


@dataclass(frozen=True)
class File:
    mart: str
    order: str
    # Which of an evening's dates its rows have. `day` is that of the levels. `close` is its trading
    # day, which differs only where an index publishes through an unscheduled closure.
    dated: str = "close"
    # The columns that say whose a row is.
    owner: tuple[str, ...] = ("portfolio_id",)
    columns: str = "mart.*"
    join: str = ""
    condition: str = "true"
    names_securities: bool = False
    # For holdings, which of `reviews` gave a row its weight.
    review: str | None = None


FILES = {
    "levels": File(
        "fct_index_levels",
        "index_id",
        "day",
        _OF_SERIES,
        columns="mart.*, name, return_type, currency, is_synthetic",
        join="join marts.dim_indices using (index_id)",
    ),
    "index_terms": File("fct_index_terms", "index_id, portfolio_id", "day", _OF_SERIES),
    "portfolio_values": File(
        "fct_portfolio_values", "portfolio_id, return_type", owner=_BY_RETURN_TYPE
    ),
    "closing_holdings": File(
        "fct_holdings",
        "mart.portfolio_id, mart.security_id",
        names_securities=True,
        review="(mart.trade_date > reviews.effective_date or reviews.is_first) "
        "and mart.trade_date <= reviews.next_date",
    ),
    "divisor_changes": File(
        "fct_divisor_changes", "portfolio_id, return_type, sequence", owner=_BY_RETURN_TYPE
    ),
    "next_open_holdings": File(
        "fct_open_holdings",
        "mart.portfolio_id, mart.security_id",
        names_securities=True,
        review="mart.trade_date >= reviews.effective_date and mart.trade_date < reviews.next_date",
    ),
    "next_open_actions": File(
        "fct_actions",
        "portfolio_id, sequence",
        "open",
        columns="mart.* exclude (is_upcoming)",
        # A stock that only a pending review holds has no shares yet.
        condition="shares is not null",
        names_securities=True,
    ),
    "pro_forma": File(
        "fct_pro_forma",
        "mart.portfolio_id, mart.effective_date, mart.security_id",
        names_securities=True,
        review="mart.effective_date = reviews.effective_date",
    ),
    "upcoming_actions": File(
        "fct_upcoming_actions", "portfolio_id, sequence", names_securities=True
    ),
    "overlay_terms": File("fct_overlay_terms", "index_id, underlying_id", "day", _OF_SERIES),
}


def query_of(marts: Marts, file: File, *, is_one_evening: bool, is_for_client: bool) -> str:
    """One evening is $day, $close and $open. A client has the series $ids, with $portfolios."""
    is_own = "list_contains($portfolios, portfolio_id)" if is_for_client else "true"
    conditions = [file.condition]
    if is_one_evening:
        conditions.append(f"trade_date = ${file.dated}")
    if is_for_client and file.owner == _OF_SERIES:
        conditions.append("list_contains($ids, index_id)")
    elif is_for_client:
        owner = ", ".join(file.owner)
        held = f"({owner}, trade_date) in (select {owner}, {file.dated} from ({_HELD}))"
        conditions += [is_own, held]
    day = "$day" if is_one_evening else "mart.trade_date"
    columns, joins = [file.columns], [file.join]
    if file.names_securities:
        columns += [
            f"coalesce(dated.{each}, latest.{each}) as {each}" for each in ("ticker", "name")
        ]
        texts = dict.fromkeys([*CODES, "domicile"], "text")
        joins += [
            f"left join {_with(marts, 'dim_securities', texts)} as latest using (security_id)",
            _in_force(_with(marts, "dim_security_history", texts), "dated", day),
        ]
    if file.review:
        # The model int_last_pro_forma gives the record the same columns.
        described = {each: each for each in (*CODES, "sector")} | {"country": "domicile"}
        columns += [
            f"if(dated.security_id is null, latest.{source}, dated.{source}) as {name}"
            for name, source in described.items()
        ]
        columns += ["float_factor", "capping_factor"]
        floats = {"security_id": "text", "valid_from": "date", "valid_to": "date"}
        floats["float_factor"] = "double"
        joins += [
            _in_force(_with(marts, "dim_float_factors", floats), "floats", day),
            f"""left join ({_REVIEWS}) as reviews
                on mart.portfolio_id = reviews.portfolio_id and {file.review}
            left join targets on reviews.portfolio_id = targets.portfolio_id
                and reviews.effective_date = targets.effective_date
                and mart.security_id = targets.security_id""",
        ]
    weights = _with(marts, "fct_target_weights", {"capping_factor": "double"})
    return f"""
        with mart as (from marts.{file.mart} where {" and ".join(conditions)})
        {f", targets as (from {weights} where {is_own})" if file.review else ""}
        select {", ".join(columns)} from mart {" ".join(joins)}
        order by mart.trade_date, {file.order}
    """


def _in_force(rows: str, alias: str, day: str) -> str:
    return f"""left join {rows} as {alias} on mart.security_id = {alias}.security_id
        and {day} >= {alias}.valid_from and {day} < {alias}.valid_to"""


def _with(marts: Marts, mart: str, types: dict[str, str]) -> str:
    """The mart with these columns, which are empty where an older warehouse lacks them."""
    nulls = ", ".join(f"null::{kind} as {name}" for name, kind in types.items())
    rows = f"from marts.{mart} union all by name " if mart in marts.names else ""
    return f"({rows}select {nulls} where false)"
