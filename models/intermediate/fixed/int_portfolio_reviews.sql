-- One row per portfolio and review whose weight date has passed, whatever it selects.

{{ config(materialized='ephemeral') }}

select
    portfolios.portfolio_id,
    portfolios.strategy_id,
    reviews.effective_date,
    reviews.weight_day,
    false as is_basket
from {{ if_built('selection', 'int_reviews', {
    'strategy_id': 'string', 'effective_date': 'date', 'weight_day': 'int', 'is_warm_up': 'boolean',
}) }} as reviews
inner join {{ ref('int_portfolios') }} as portfolios on reviews.strategy_id = portfolios.strategy_id
where not reviews.is_warm_up
union all
select
    legs.portfolio_id,
    legs.basket_id as strategy_id,
    legs.effective_date,
    legs.weight_day,
    true as is_basket
from {{ ref('int_basket_legs') }} as legs
inner join {{ ref('int_horizon') }} as horizon on legs.weight_day <= horizon.last_day
