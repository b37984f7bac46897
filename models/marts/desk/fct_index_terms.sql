-- One row per index, published date and portfolio that it holds.
-- Every level is anchor_level x (1 + the sum of exposure x the portfolio's return since the anchor
-- + cash_return) x fx_rate / anchor_fx_rate.

{{ config(materialized='view') }}

with portfolios as (
    select * from {{ ref('int_portfolio_levels') }}
),

rates as (
    select * from {{ ref('int_daily_rates') }}
),

terms as (
    select
        anchors.*,
        today.level as portfolio_level,
        anchored.level as anchor_portfolio_level,
        anchors.exposure * anchors.anchor_level / nullif(anchors.level, 0)
        * today.level / nullif(anchored.level, 0)
        * anchors.fx_rate / anchors.anchor_fx_rate as closing_exposure
    from {{ ref('int_index_anchors') }} as anchors
    inner join portfolios as today
        on anchors.portfolio_id = today.portfolio_id
        and anchors.return_type = today.return_type
        and anchors.day_number = today.day_number
    inner join {{ ref('int_calendar') }} as calendar on anchors.anchor_date = calendar.calendar_date
    inner join portfolios as anchored
        on anchors.portfolio_id = anchored.portfolio_id
        and anchors.return_type = anchored.return_type
        and calendar.day_number = anchored.day_number
)

select
    terms.index_id,
    terms.trade_date,
    terms.portfolio_id,
    terms.return_type,
    terms.side,
    terms.portfolio_level,
    terms.fx_rate,
    terms.anchor_date,
    terms.anchor_level,
    terms.anchor_portfolio_level,
    terms.anchor_fx_rate,
    terms.exposure,
    terms.cash_return,
    indices.cash_instrument,
    indices.cash_exposure,
    indices.rate_id,
    today.rate_pct,
    anchored.rate_pct as anchor_rate_pct,
    terms.closing_exposure,
    coalesce(terms.exposure_after_review, terms.closing_exposure) as overnight_exposure
from terms
inner join {{ ref('int_indices') }} as indices on terms.index_id = indices.index_id
left join rates as today
    on indices.rate_id = today.rate_id and terms.trade_date = today.calendar_date
left join rates as anchored
    on indices.rate_id = anchored.rate_id and terms.anchor_date = anchored.calendar_date
