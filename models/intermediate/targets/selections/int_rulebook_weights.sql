-- One row per portfolio, review and stock that a rulebook selects.
-- A portfolio starts at its first review with enough candidates, together with its other leg.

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
)

select
    weights.*,
    reviews.weight_day,
    max(weights.candidate_count >= coalesce(minimum.value::int, 0)) over (
        partition by weights.strategy_id, portfolios.segment order by weights.effective_date
    ) as has_started
from weights
inner join {{ ref('int_portfolios') }} as portfolios
    on weights.portfolio_id = portfolios.portfolio_id
inner join {{ ref('int_reviews') }} as reviews
    on weights.strategy_id = reviews.strategy_id and weights.effective_date = reviews.effective_date
left join minimum
    on weights.strategy_id = minimum.strategy_id and weights.effective_date = minimum.effective_date
