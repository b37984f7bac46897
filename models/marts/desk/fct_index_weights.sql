-- One row per index, published date, portfolio and security held at the close.
-- A holding's share of the index is its share of its portfolio times that portfolio's exposure.

{{ config(materialized='view') }}

select
    terms.index_id,
    terms.trade_date,
    terms.portfolio_id,
    holdings.security_id,
    terms.side,
    securities.sector,
    terms.closing_exposure * holdings.shares * holdings.close
    / nullif(portfolios.market_value + portfolios.cash + portfolios.owed, 0) as weight
from {{ ref('fct_index_terms') }} as terms
inner join {{ ref('dim_calendar') }} as calendar on terms.trade_date = calendar.calendar_date
inner join {{ ref('int_portfolio_levels') }} as portfolios
    on terms.portfolio_id = portfolios.portfolio_id
    and terms.return_type = portfolios.return_type
    and calendar.trade_date = portfolios.trade_date
inner join {{ ref('fct_holdings') }} as holdings
    on terms.portfolio_id = holdings.portfolio_id and calendar.trade_date = holdings.trade_date
left join {{ ref('stg_securities') }} as securities
    on holdings.security_id = securities.security_id
    and terms.trade_date >= securities.valid_from
    and terms.trade_date < securities.valid_to
