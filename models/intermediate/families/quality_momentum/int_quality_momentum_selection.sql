-- One row per review and momentum leader.
-- The best 200 by quality are selected, and a stock without a quality score ranks last. A tie goes
-- to the larger company, then to the lower id.

with reviews as (
    select * from {{ ref('int_quality_momentum_reviews') }}
),

leaders as (
    select * from {{ ref('int_quality_momentum_leaders') }}
),

quality as (
    select * from {{ ref('int_quality_momentum_quality') }}
),

ranked as (
    select
        strategy_id,
        effective_date,
        security_id,
        reviews.selected_count,
        row_number() over (
            partition by strategy_id, effective_date
            order by
                quality.quality_score desc nulls last,
                leaders.company_market_cap desc nulls last,
                security_id asc
        ) as quality_rank
    from leaders
    inner join quality using (strategy_id, effective_date, security_id)
    inner join reviews using (strategy_id, effective_date)
    where leaders.failed_rule is null
)

select
    strategy_id,
    effective_date,
    security_id,
    quality_rank::int as quality_rank,
    quality_rank <= selected_count as is_selected,
    case when quality_rank > selected_count then quality_rank - selected_count end::int
        as reserve_rank
from ranked
