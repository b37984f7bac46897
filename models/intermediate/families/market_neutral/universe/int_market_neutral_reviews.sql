-- One row per review, including the warm-up weeks, with the parameters in force.
-- `review_id` is a short key for the family's large tables, and may differ between builds.

with parameters as (
    select
        strategy_id,
        effective_date,
        {{ parameter('policy', 'string') }},
        {{ parameter('exchanges', 'string') }},
        {{ parameter('domiciles', 'string') }},
        {{ parameter('include_adrs', 'boolean') }},
        {{ parameter('accounting_standards', 'string') }},
        {{ parameter('universe_size', 'int') }},
        {{ parameter('exclude_reits', 'boolean') }},
        {{ parameter('exclude_biotech', 'boolean') }},
        {{ parameter('min_market_cap') }},
        {{ parameter('min_price') }},
        {{ parameter('min_turnover') }},
        {{ parameter('turnover_days', 'int') }},
        {{ parameter('min_history_days', 'int') }},
        {{ parameter('min_candidates', 'int') }},
        {{ parameter('borrow_spread_bp') }},
        {{ parameter('names_per_side', 'int') }},
        {{ parameter('stock_cap') }},
        {{ parameter('sector_limit') }},
        {{ parameter('industry_limit') }},
        {{ parameter('beta_limit') }},
        {{ parameter('min_weight_share') }},
        {{ parameter('signal_limit') }},
        {{ parameter('training_weeks', 'int') }},
        {{ parameter('ridge_penalty') }},
        {{ parameter('band_width') }},
        {{ parameter('band_prior_count', 'int') }}
    from {{ ref('int_review_parameters') }}
    where family = 'market_neutral'
    group by strategy_id, effective_date
)

select
    (row_number() over (order by reviews.strategy_id, reviews.effective_date))::int as review_id,
    parameters.*,
    reviews.reference_date,
    reviews.reference_day,
    reviews.weight_day,
    reviews.effective_day,
    reviews.is_warm_up,
    policies.halt = 'freeze' as freezes_halts,
    lead(reviews.effective_day) over (
        partition by reviews.strategy_id order by reviews.effective_date
    ) as next_effective_day
from {{ ref('int_reviews') }} as reviews
inner join parameters
    on reviews.strategy_id = parameters.strategy_id
    and reviews.effective_date = parameters.effective_date
left join {{ ref('policies') }} as policies on parameters.policy = policies.policy
