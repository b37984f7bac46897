-- One row per review and stock on the selection list that is not long.
-- Each sector takes two shorts for each of its longs, lowest yield first, and excludes
-- biotechnology. A stock that pays nothing yields 0. The rulebook wants shorts that pay little or
-- nothing, which we read as a yield below that of every long in the sector. The parameter
-- `short_yield_bar` extends this test to all longs (`all`) or removes it (`none`).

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
        ) as short_places,
        min(case
            when longs.yield_rank is not null and reviews.short_yield_bar <> 'none'
                then payers.dividend_yield
        end) over (
            partition by
                strategy_id, effective_date, if(reviews.short_yield_bar = 'all', '', listed.sector)
        ) as lowest_long_yield
    from payers
    inner join listed using (strategy_id, effective_date, security_id)
    inner join reviews using (strategy_id, effective_date)
    left join longs using (strategy_id, effective_date, security_id)
),

screened as (
    select
        *,
        case
            when is_biotech then 'biotechnology'
            when dividend_yield >= lowest_long_yield then 'high_yield'
        end as failed_screen
    from stocks
    where not is_long
),

ranked as (
    select
        *,
        case when failed_screen is null then row_number() over by_yield end as short_rank
    from screened
    window by_yield as (
        partition by strategy_id, effective_date, sector, failed_screen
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
    is_biotech,
    lowest_long_yield,
    case when short_rank > short_places then 'short_rank' else failed_screen end as failed_rule
from ranked
