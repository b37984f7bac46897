-- One row per portfolio, of a strategy or a basket.
-- It carries everything that the calculation needs to know of its owner.

with settings as (
    select
        strategy_id,
        {{ parameter('policy', 'string') }},
        {{ parameter('history_start', 'date') }},
        {{ parameter('base_date', 'date') }},
        {{ parameter('base_value') }}
    from {{ ref('int_parameters') }}
    group by strategy_id
),

baskets as (
    select distinct basket_id from {{ ref('int_basket_reviews') }}
)

select
    case
        when left(coalesce(portfolios.portfolio_code, '_'), 1) = '_'
            then strategies.strategy_id || coalesce(portfolios.portfolio_code, '')
        else strategies.series_prefix || portfolios.portfolio_code
    end as portfolio_id,
    strategies.strategy_id,
    strategies.family,
    coalesce(portfolios.segment, '') as segment,
    portfolios.side,
    portfolios.exposure,
    settings.policy,
    null::double as withholding_rate,
    settings.history_start,
    settings.base_date,
    settings.base_value
from {{ ref('int_strategies') }} as strategies
inner join {{ ref('portfolios') }} as portfolios on strategies.family = portfolios.family
inner join settings on strategies.strategy_id = settings.strategy_id
union all
select
    baskets.basket_id as portfolio_id,
    baskets.basket_id as strategy_id,
    'baskets' as family,
    '' as segment,
    'long' as side,
    1e0 as exposure,
    coalesce(basket_settings.policy, 'standard') as policy,
    basket_settings.withholding_rate,
    null::date as history_start,
    null::date as base_date,
    coalesce(basket_settings.base_value, 1000) as base_value
from baskets
left join {{ ref('stg_basket_settings') }} as basket_settings
    on baskets.basket_id = basket_settings.basket_id
