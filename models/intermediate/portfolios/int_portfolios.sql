-- One row per portfolio, of a rulebook, a definition or a basket.
-- It carries everything that the calculation needs to know of its owner. `policy` is the key of
-- int_policies, and `policy_name` that of the seed.

with settings as (
    select
        strategy_id,
        {{ parameter('policy', 'string') }},
        {{ parameter('leaver_price', 'string') }},
        {{ parameter('special_payments', 'string') }},
        {{ parameter('history_start', 'date') }},
        {{ parameter('base_date', 'date') }},
        {{ parameter('base_value') }}
    from {{ ref('int_parameters') }}
    group by strategy_id
),

legs as (
    select
        basket_id,
        portfolio_id,
        side,
        max_by(exposure, effective_date) as exposure
    from {{ ref('int_basket_legs') }}
    group by basket_id, portfolio_id, side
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
    concat_ws(', ', settings.policy, settings.leaver_price, settings.special_payments) as policy,
    settings.policy as policy_name,
    settings.leaver_price,
    coalesce(settings.special_payments, 'filed') as special_payments,
    null::double as withholding_rate,
    settings.history_start,
    settings.base_date,
    settings.base_value
from {{ ref('int_strategies') }} as strategies
inner join {{ ref('portfolios') }} as portfolios on strategies.family = portfolios.family
inner join settings on strategies.strategy_id = settings.strategy_id
union all
select
    coalesce(legs.portfolio_id, owners.strategy_id) as portfolio_id,
    owners.strategy_id,
    owners.family,
    '' as segment,
    coalesce(legs.side, 'long') as side,
    coalesce(legs.exposure, 1e0) as exposure,
    concat_ws(', ', owners.policy_name, owners.treatments) as policy,
    owners.policy_name,
    'terms' as leaver_price,
    'filed' as special_payments,
    -- A short position pays the whole dividend.
    case when legs.side = 'short' then 0e0 else owners.withholding_rate end as withholding_rate,
    null::date as history_start,
    null::date as base_date,
    owners.base_value
from {{ ref('int_own_strategies') }} as owners
left join legs on owners.strategy_id = legs.basket_id and owners.family = 'baskets'
