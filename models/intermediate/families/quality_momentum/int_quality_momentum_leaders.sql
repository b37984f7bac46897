-- One row per review and company of the starting universe.
-- To be ranked on momentum, a stock needs a sector, a float market cap, and both a close and a
-- return on 90% of the window's days. The best 400 are the momentum leaders. A tie goes to the
-- larger company, then to the lower id.

with reviews as (
    select * from {{ ref('int_quality_momentum_reviews') }}
),

universe as (
    select * from {{ ref('int_quality_momentum_universe') }}
),

scores as (
    select * from {{ ref('int_quality_momentum_momentum') }}
),

screened as (
    select
        strategy_id,
        effective_date,
        universe.security_id,
        universe.company_market_cap,
        reviews.momentum_count,
        coalesce(scores.return_share, 0) as return_share,
        scores.momentum,
        case
            when universe.sector is null then 'no_sector'
            when coalesce(universe.company_float_cap, 0) <= 0 then 'no_float_cap'
            when coalesce(scores.return_share, 0) < reviews.min_return_share then 'too_few_returns'
            when scores.momentum is null then 'no_momentum'
        end as failed_screen
    from universe
    inner join reviews using (strategy_id, effective_date)
    left join scores
        on reviews.reference_date = scores.reference_date
        and reviews.momentum_months = scores.momentum_months
        and universe.security_id = scores.security_id
),

ranked as (
    select
        *,
        case when failed_screen is null then row_number() over by_momentum end as momentum_rank
    from screened
    window by_momentum as (
        partition by strategy_id, effective_date, failed_screen
        order by momentum desc, company_market_cap desc nulls last, security_id asc
    )
)

select
    strategy_id,
    effective_date,
    security_id,
    company_market_cap,
    return_share,
    momentum,
    momentum_rank::int as momentum_rank,
    case when momentum_rank > momentum_count then 'momentum_rank' else failed_screen end
        as failed_rule
from ranked
