-- One row per review and unselected stock that could replace a constituent.
-- A stock is on the long leg's reserve list if it qualifies as a long, and otherwise it may be on
-- the short leg's. The lists are ranked at the review, whichever stock leaves later. A replacement
-- short may therefore come from another sector, unless the committee's decision names the
-- replacement.

with payers as (
    select * from {{ ref('int_hedged_dividend_payers') }}
),

longs as (
    select * from {{ ref('int_hedged_dividend_longs') }}
),

unselected as (
    select * from {{ ref('int_hedged_dividend_shorts') }}
    where failed_rule is not null
),

waiting as (
    select
        strategy_id,
        effective_date,
        security_id,
        concat(strategy_id, case when longs.yield_rank is null then '_short' else '_long' end)
            as reserve_portfolio_id,
        longs.fits_caps,
        longs.yield_rank,
        payers.dividend_yield,
        payers.company_market_cap
    from unselected
    inner join payers using (strategy_id, effective_date, security_id)
    left join longs using (strategy_id, effective_date, security_id)
    where
        longs.yield_rank is not null
        or (unselected.failed_rule = 'short_rank' and unselected.short_places > 0)
)

select
    strategy_id,
    effective_date,
    security_id,
    reserve_portfolio_id,
    -- Longs that would be taken next come before those that were skipped because of a cap.
    row_number() over (
        partition by reserve_portfolio_id, effective_date
        order by
            fits_caps desc nulls last,
            yield_rank asc nulls last,
            dividend_yield asc,
            company_market_cap desc,
            security_id asc
    )::int as reserve_rank
from waiting
