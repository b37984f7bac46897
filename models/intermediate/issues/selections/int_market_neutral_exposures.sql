-- One row per review and exposure: each sector and industry held, net beta, net dollars and the
-- largest stock. A frozen holding counts at what it is worth, and the other members share the rest
-- of its leg. That is before any reallocation for a newcomer that is halted.

{{ config(tags=['market_neutral']) }}

{% set exposures = [
    ('sector', "coalesce(sector, 'No sector')", 'sum(net_weight)', 'sector_limit'),
    ('industry', "coalesce(industry, 'No industry')", 'sum(net_weight)', 'industry_limit'),
    ('beta', "'Net beta'", 'sum(net_weight * beta)', 'beta_limit'),
    ('dollar', "'Net dollars'", 'sum(net_weight)', '0e0'),
    ('stock', "'Largest stock'", 'max(abs(net_weight))', 'stock_cap'),
] %}

with legs as (
    select
        reviews.*,
        periods.period_id,
        sign(periods.exposure) as side
    from {{ ref('int_market_neutral_reviews') }} as reviews
    inner join {{ ref('int_periods') }} as periods using (strategy_id, effective_date)
),

frozen as (
    select
        lots.period_id,
        lots.security_id,
        sum(lots.share_of_notional * scales.scale) as weight
    from {{ ref('int_frozen_lots') }} as lots
    inner join {{ ref('int_frozen_scales') }} as scales on lots.origin_period_id = scales.period_id
    group by lots.period_id, lots.security_id
),

members as (
    select
        period_id,
        security_id,
        targets.weight as target_weight,
        frozen.weight as frozen_weight
    from {{ ref('int_review_shares') }} as targets
    full outer join frozen using (period_id, security_id)
),

positions as (
    select
        legs.*,
        screens.sector,
        screens.industry,
        coalesce(screens.beta, halts.beta, 1e0) as beta,
        legs.side * coalesce(
            members.frozen_weight,
            members.target_weight * (1 - coalesce(sum(members.frozen_weight) over leg, 0))
            / sum(case when members.frozen_weight is null then members.target_weight end) over leg
        ) as net_weight,
        count(*) over review < 2 * legs.names_per_side as is_shortfall,
        -- Those of a pending review are still among its target weights only.
        max(members.frozen_weight is not null or coalesce(solved.is_frozen, false)) over review
            as has_frozen_holding
    from legs
    inner join members on legs.period_id = members.period_id
    {% for alias, step in {'screens': 'screens', 'halts': 'halts', 'solved': 'positions'}.items() %}
    left join {{ ref('int_market_neutral_' ~ step) }} as {{ alias }}
        on legs.review_id = {{ alias }}.review_id and members.security_id = {{ alias }}.security_id
    {% endfor %}
    window leg as (partition by legs.period_id), review as (partition by legs.review_id)
),

exposures as (
    {% for kind, name, exposure, limit in exposures %}
    select
        strategy_id,
        effective_date,
        is_shortfall,
        has_frozen_holding,
        '{{ kind }}' as exposure_type,
        {{ name }} as name,
        round({{ exposure }}, 12) as exposure,
        max({{ limit }}) as exposure_limit
    from positions
    group by all
    {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    *,
    abs(exposure) <= exposure_limit + 1e-9 as is_within_limit
from exposures
