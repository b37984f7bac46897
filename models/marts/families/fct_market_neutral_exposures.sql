-- One row per review and exposure: each sector and industry held, net beta, net dollars and the
-- largest stock. Constituent Weightings limits them all, before any reallocation for a halt.

{{ config(tags=['market_neutral']) }}

{% set exposures = [
    ('sector', 'sector', 'sum(net_weight)', 'sector_limit'),
    ('industry', "coalesce(industry, 'No industry')", 'sum(net_weight)', 'industry_limit'),
    ('beta', "'Net beta'", 'sum(net_weight * beta)', 'beta_limit'),
    ('dollar', "'Net dollars'", 'sum(net_weight)', '0e0'),
    ('stock', "'Largest stock'", 'max(weight)', 'stock_cap'),
] %}

with positions as (
    select
        reviews.strategy_id,
        reviews.effective_date,
        reviews.sector_limit,
        reviews.industry_limit,
        reviews.beta_limit,
        reviews.stock_cap,
        positions.*,
        count(*) over (partition by reviews.review_id) < 2 * reviews.names_per_side as is_shortfall,
        max(positions.ranked_count >= reviews.min_candidates) over (
            partition by reviews.strategy_id order by reviews.effective_date
        ) as has_started
    from {{ ref('int_market_neutral_positions') }} as positions
    inner join {{ ref('int_market_neutral_reviews') }} as reviews
        on positions.review_id = reviews.review_id
),

exposures as (
    {% for kind, name, exposure, limit in exposures %}
    select
        strategy_id,
        effective_date,
        is_shortfall,
        '{{ kind }}' as exposure_type,
        {{ name }} as name,
        round({{ exposure }}, 12) as exposure,
        max({{ limit }}) as exposure_limit
    from positions
    where has_started
    group by all
    {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    strategy_id,
    effective_date,
    exposure_type,
    name,
    exposure,
    exposure_limit,
    abs(exposure) <= exposure_limit + 1e-9 as is_within_limit,
    is_shortfall
from exposures
