"""Finds an evening's pro-forma in the record."""

from collections.abc import Sequence
from datetime import date

from indexhouse.errors import InputError
from indexhouse.marts import Marts

# For each portfolio, the first build that ended on the evening. If the levels of all the series
# that hold it were withdrawn, the first build after that takes its place, where there is one.
_BUILDS = """
    with withdrawals as (
        select portfolio_id, min(coalesce(build_id, 0)) as withdrawn_by
        from marts.fct_index_components left join (
            select index_id, max(superseded_build_id) as build_id from marts.fct_published_levels
            where is_withdrawn and trade_date = $day and is_synthetic = $is_synthetic group by all
        ) using (index_id)
        where len($ids) = 0 or list_contains($ids::text[], index_id) group by all
    )
    select portfolio_id, max(build_id) as last_build_id,
        max(build_id) <= coalesce(max(withdrawn_by), 0) as is_withdrawn,
        coalesce(min(build_id) filter (build_id > withdrawn_by), min(build_id)) as build_id
    from marts.fct_published_pro_forma left join withdrawals using (portfolio_id)
    where trade_date = $close and is_synthetic = $is_synthetic
        and (len($ids) = 0 or withdrawn_by is not null)
    group by portfolio_id
"""
PRO_FORMA = f"""
    select * exclude (build_id, is_synthetic)
    from marts.fct_published_pro_forma semi join ({_BUILDS}) using (portfolio_id, build_id)
    where security_id is not null order by portfolio_id, effective_date, security_id
"""


def source_of(
    marts: Marts, day: date, portfolios: Sequence[str], parameters: dict[str, object]
) -> str:
    """A sentence on the builds that announced the evening. Each of `portfolios` must have one."""
    builds = marts.rows_if("fct_published_pro_forma", _BUILDS, **parameters)
    lacking = sorted({*portfolios} - {row["portfolio_id"] for row in builds})
    if lacking or not builds:
        whose = f" of {', '.join(lacking)}" if lacking else ""
        raise InputError(
            f"The record has no pro-forma{whose} for {day}. A build records only the pro-forma of "
            f"its last close. {_other_evenings(marts, portfolios, parameters)} Without "
            "--as-announced, the export uses the latest build, which covers every evening."
        )
    numbers = sorted({row["build_id"] for row in builds})
    sentence = (
        f"This is the pro-forma as build {' and build '.join(map(str, numbers))} announced it."
    )
    if again := [row["last_build_id"] for row in builds if row["last_build_id"] > row["build_id"]]:
        sentence += (
            f" Build {max(again)} ended on that evening too, and its version is in "
            "marts.fct_published_pro_forma."
        )
    if withdrawn := sorted(row["portfolio_id"] for row in builds if row["is_withdrawn"]):
        sentence += f" That evening's levels of {', '.join(withdrawn)} were withdrawn afterwards."
    return sentence


def _other_evenings(marts: Marts, portfolios: Sequence[str], parameters: dict[str, object]) -> str:
    nearest = marts.rows_if(
        "fct_published_pro_forma",
        """
        select trade_date from marts.fct_published_pro_forma
        where is_synthetic = $is_synthetic and trade_date <> $close
            and (len($portfolios) = 0 or list_contains($portfolios::text[], portfolio_id))
        order by abs(trade_date - $close), trade_date limit 1
        """,
        **parameters | {"portfolios": portfolios},
    )
    if nearest:
        return f"The nearest recorded evening is {nearest[0]['trade_date']}."
    return "No other evening is recorded, and builds before format version 3 recorded none."
