-- One row per index.
-- A strategy publishes its family's series. A basket publishes price and total return, and net
-- total return if it has a withholding rate.

with basket_series as (
    select series.* from (
        values
        ('_PR', ' Price Return', 'price'),
        ('_TR', ' Total Return', 'total'),
        ('_NTR', ' Net Total Return', 'net')
    ) as series (id_suffix, name_suffix, return_type)
)

select
    strategies.series_prefix || indices.index_id as index_id,
    indices.name
    || case when strategies.series_prefix = '' then '' else ', ' || strategies.strategy_id end
        as name,
    strategies.family,
    strategies.strategy_id,
    coalesce(indices.segment, '') as segment,
    indices.return_type,
    indices.portfolio_return_type,
    indices.currency,
    indices.calendar,
    indices.cash_instrument,
    indices.rate_id,
    indices.cash_exposure
from {{ ref('int_strategies') }} as strategies
inner join {{ ref('indices') }} as indices on strategies.family = indices.family
union all
select
    portfolios.portfolio_id || basket_series.id_suffix as index_id,
    portfolios.portfolio_id || basket_series.name_suffix as name,
    portfolios.family,
    portfolios.strategy_id,
    portfolios.segment,
    basket_series.return_type,
    basket_series.return_type as portfolio_return_type,
    'USD' as currency,
    'trading_days' as calendar,
    null::string as cash_instrument,
    null::string as rate_id,
    null::double as cash_exposure
from {{ ref('int_portfolios') }} as portfolios
cross join basket_series
where
    portfolios.family = 'baskets'
    and (basket_series.return_type <> 'net' or portfolios.withholding_rate is not null)
