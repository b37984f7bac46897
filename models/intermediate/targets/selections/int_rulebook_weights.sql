-- One row per portfolio, review and stock that a rulebook selects.
-- A portfolio starts at its first review with enough candidates, together with its other leg,
-- or at an earlier one that is fixed.

with weights as (
    {{ union_families('int_{}_weights', {
        'portfolio_id': 'string', 'strategy_id': 'string', 'effective_date': 'date',
        'security_id': 'string', 'sector': 'string', 'industry': 'string', 'weight': 'double',
        'candidate_count': 'int', 'target_count': 'int',
    }) }}
),

minimum as (
    select * from {{ ref('int_review_parameters') }}
    where parameter = 'min_candidates'
),

fixed as (
    select
        portfolio_id,
        min(effective_date) as first_date
    from {{ ref('int_fixed_reviews') }}
    group by portfolio_id
)

select
    weights.*,
    reviews.weight_day,
    max(
        weights.candidate_count >= coalesce(minimum.value::int, 0)
        or coalesce(weights.effective_date >= fixed.first_date, false)
    ) over (
        partition by weights.strategy_id, portfolios.segment order by weights.effective_date
    ) as has_started
from weights
inner join {{ ref('int_portfolios') }} as portfolios
    on weights.portfolio_id = portfolios.portfolio_id
inner join {{ ref('int_reviews') }} as reviews
    on weights.strategy_id = reviews.strategy_id and weights.effective_date = reviews.effective_date
left join fixed on weights.portfolio_id = fixed.portfolio_id
left join minimum
    on weights.strategy_id = minimum.strategy_id and weights.effective_date = minimum.effective_date
