-- One row per portfolio and return type.
-- Rebuilds a closing level from its holdings. Vars: date (default: the last close).

with chosen as (
    select max(trade_date) as trade_date from {{ ref('fct_index_levels') }}
    where trade_date <= date '{{ var("date", "9999-12-31") }}'
),

holdings as (
    select
        portfolio_id,
        trade_date,
        count(*) as holding_count,
        sum(shares * close) as market_value
    from {{ ref('fct_holdings') }}
    inner join chosen using (trade_date)
    group by portfolio_id, trade_date
)

select
    portfolio_id,
    terms.return_type,
    trade_date,
    holdings.holding_count,
    (holdings.market_value + terms.cash + terms.dividends_owed) / terms.divisor as rebuilt_level,
    terms.level as published_level
from holdings
inner join {{ ref('fct_portfolio_values') }} as terms using (portfolio_id, trade_date)
order by portfolio_id, terms.return_type
