-- One row per review and selected stock.
-- Gives the capped weights. `candidate_count` is the number of stocks that were ranked on momentum.

with reviews as (
    select * from {{ ref('int_quality_momentum_reviews') }}
),

leaders as (
    select * from {{ ref('int_quality_momentum_leaders') }}
),

uncapped as (
    select * from {{ ref('int_quality_momentum_uncapped') }}
),

capped as (
    select * from {{ ref('int_quality_momentum_capped') }}
),

counts as (
    select
        strategy_id,
        effective_date,
        count(momentum_rank)::int as candidate_count
    from leaders
    group by strategy_id, effective_date
)

select
    strategy_id as portfolio_id,
    strategy_id,
    effective_date,
    security_id,
    'long' as side,
    uncapped.sector,
    uncapped.industry,
    capped.weight,
    counts.candidate_count,
    reviews.selected_count as target_count
from capped
inner join uncapped using (strategy_id, effective_date, security_id)
inner join counts using (strategy_id, effective_date)
inner join reviews using (strategy_id, effective_date)
