-- One row per portfolio, review and security chosen, pending reviews included.
-- The weight is the review's choice. The shares are those that take effect: none if it was dropped.

{{ config(materialized='view') }}

with members as (
    select
        *,
        coalesce(
            weight, given_shares * price / sum(given_shares * price) over (partition by period_id)
        ) as target_weight
    from {{ ref('int_review_shares') }}
)

select
    periods.portfolio_id,
    periods.effective_date,
    members.security_id,
    periods.strategy_id,
    portfolios.side,
    coalesce(chosen.sector, nullif(portfolios.segment, ''), securities.sector) as sector,
    coalesce(chosen.industry, securities.industry) as industry,
    members.target_weight as weight,
    members.units * members.share_factor * coalesce(scales.scale, 1) as shares,
    days.trade_date as weight_date,
    members.price as weight_date_close,
    members.dropped_for,
    periods.is_pending,
    members.local_price as local_close,
    coalesce(members.currency, market.currency) as currency,
    members.fx_rate,
    if(caps.security_id is null, 1e0, caps.capping_factor) as capping_factor
from members
cross join {{ ref('int_market_settings') }} as market
inner join {{ ref('int_periods') }} as periods on members.period_id = periods.period_id
inner join {{ ref('int_portfolios') }} as portfolios
    on periods.portfolio_id = portfolios.portfolio_id
inner join {{ ref('int_trading_days') }} as days on members.weight_day = days.day_number
left join {{ ref('int_frozen_scales') }} as scales on members.period_id = scales.period_id
left join {{ if_built('selection', 'int_rulebook_weights', {
    'portfolio_id': 'string', 'effective_date': 'date', 'security_id': 'string',
    'sector': 'string', 'industry': 'string',
}) }} as chosen
    on periods.portfolio_id = chosen.portfolio_id
    and periods.effective_date = chosen.effective_date
    and members.security_id = chosen.security_id
left join {{ capping_factors() }} as caps
    on periods.portfolio_id = caps.portfolio_id
    and periods.effective_date = caps.effective_date
    and members.security_id = caps.security_id
left join {{ ref('stg_securities') }} as securities
    on members.security_id = securities.security_id
    and periods.effective_date >= securities.valid_from
    and periods.effective_date < securities.valid_to
    and chosen.security_id is null
