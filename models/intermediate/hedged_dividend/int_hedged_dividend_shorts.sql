-- One row per review and listed stock that is not long.
-- Each sector takes its lowest yields, a multiple of its longs in number, and no biotechnology.

with reviews as (
    select * from {{ ref('int_hedged_dividend_reviews') }}
),

listed as (
    select * from {{ ref('int_hedged_dividend_list') }}
),

payers as (
    select * from {{ ref('int_hedged_dividend_payers') }}
),

longs as (
    select * from {{ ref('int_hedged_dividend_longs') }}
    where failed_rule is null
),

stocks as (
    select
        strategy_id,
        effective_date,
        security_id,
        listed.sector,
        listed.is_biotech,
        listed.company_market_cap,
        payers.dividend_yield,
        longs.yield_rank is not null as is_long,
        reviews.shorts_per_long * count(longs.yield_rank) over (
            partition by strategy_id, effective_date, listed.sector
        ) as short_places
    from payers
    inner join listed using (strategy_id, effective_date, security_id)
    inner join reviews using (strategy_id, effective_date)
    left join longs using (strategy_id, effective_date, security_id)
),

ranked as (
    select
        *,
        case when not is_biotech then row_number() over by_yield end as short_rank
    from stocks
    where not is_long
    window by_yield as (
        partition by strategy_id, effective_date, sector, is_biotech
        order by dividend_yield asc, company_market_cap desc, security_id asc
    )
)

select
    strategy_id,
    effective_date,
    security_id,
    sector,
    short_rank::int as short_rank,
    short_places::int as short_places,
    case
        when is_biotech then 'biotechnology'
        when short_rank > short_places then 'short_rank'
    end as failed_rule
from ranked
