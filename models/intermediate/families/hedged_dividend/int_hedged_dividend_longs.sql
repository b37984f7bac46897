-- One row per review and stock that qualifies as a long.
-- Stocks are taken in order of yield, highest first, until the leg is full. A stock is skipped if
-- its sector is full, or if it is a REIT or an MLP and their joint quota is full. Window functions
-- do this without a loop, and `test_hedged_dividend_walk.py` compares the result with a plain loop.

with reviews as (
    select * from {{ ref('int_hedged_dividend_reviews') }}
),

listed as (
    select * from {{ ref('int_hedged_dividend_list') }}
),

payers as (
    select * from {{ ref('int_hedged_dividend_payers') }}
),

queue as (
    select
        strategy_id,
        effective_date,
        security_id,
        listed.sector,
        listed.is_reit_or_mlp,
        reviews.long_count,
        reviews.sector_places,
        reviews.reit_mlp_places,
        row_number() over (
            partition by strategy_id, effective_date
            order by payers.dividend_yield desc, listed.company_market_cap desc, security_id asc
        )::int as yield_rank
    from payers
    inner join listed using (strategy_id, effective_date, security_id)
    inner join reviews using (strategy_id, effective_date)
    where payers.failed_rule is null
),

-- Until the quota fills, a stock is skipped only for a full sector. The quota goes to the first
-- REITs and MLPs that are near enough to the head of their sector's queue.
claims as (
    select
        *,
        is_reit_or_mlp and sector_places >= row_number() over (
            partition by strategy_id, effective_date, sector order by yield_rank
        ) as claims_quota
    from queue
),

quota as (
    select
        *,
        least(reit_mlp_places, {{ count_before(
            'claims_quota', 'strategy_id, effective_date', 'yield_rank'
        ) }}) as reits_before
    from claims
),

-- A stock that the quota shuts out takes no place in its sector.
sectors as (
    select
        *,
        is_reit_or_mlp and reits_before >= reit_mlp_places as is_over_quota,
        least(sector_places, {{ count_before(
            'not is_reit_or_mlp or reits_before < reit_mlp_places',
            'strategy_id, effective_date, sector',
            'yield_rank'
        ) }}) as sector_longs_before
    from quota
),

walked as (
    select
        *,
        sector_longs_before < sector_places and not is_over_quota as fits_caps,
        least(long_count, {{ count_before(
            'sector_longs_before < sector_places and not is_over_quota',
            'strategy_id, effective_date',
            'yield_rank'
        ) }}) as longs_before
    from sectors
)

select
    strategy_id,
    effective_date,
    security_id,
    sector,
    is_reit_or_mlp,
    yield_rank,
    longs_before,
    sector_longs_before,
    reits_before,
    fits_caps,
    case
        when longs_before >= long_count then 'yield_rank'
        when sector_longs_before >= sector_places then 'sector_cap'
        when is_over_quota then 'reit_mlp_cap'
    end as failed_rule
from walked
