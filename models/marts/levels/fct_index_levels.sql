-- One row per index and published date.
-- The level is unrounded. It is the price component plus the cash held until the next review.

-- Tests that guard the levels read these, so they must come with `--select +fct_index_levels`.
{% do [ref('int_live_periods'), ref('fct_capped_weights')] %}
{% do [ref('fct_market_neutral_exposures'), ref('int_rules_obstacles')] %}
select
    index_id,
    trade_date,
    level,
    daily_return,
    divisor,
    level - cash_component as price_component,
    cash_component,
    fx_rate,
    interest as collateral_return,
    is_rate_carried,
    carried_weight
from {{ ref('int_index_levels') }}
