-- One row per request for a window measure that running sums cannot give, and security.
-- Each is an aggregate of the days on which the stock's exchange was open. `own` and `other` are
-- the returns of the stock and of what it is set against, on the days on which both closed.
-- For `beta_to`, each of those returns runs from that series' own last price, in its own currency.

{{ config(tags='aggregates') }}

{% set aggregates = {
    'median_traded_value': 'case when count(traded) > 0 then median(coalesce(traded, 0e0)) end',
    'beta_to': 'case when max(other) - min(other) > 1e-12 then regr_slope(own, other) end',
} %}

with daily as (
    select
        days.request_id,
        days.measure,
        case when not stocks.is_carried then {{ traded_value('stocks') }} * stocks.fx_rate end
            as traded,
        {% for name, value in [('own', 'stocks.price_return'), ('other', 'days.other_return')] %}
        case
            when stocks.is_carried or stocks.price_return + days.other_return is null then null
            when days.is_log then ln({{ if_positive('1 + ' ~ value) }})
            else {{ value }}
        end as {{ name }},
        {% endfor %}
        stocks.security_id
    from {{ ref('int_daily_returns') }} as stocks
    inner join {{ ref('int_window_days') }} as days on stocks.day_number = days.day_number
    left join {{ ref('int_own_holidays') }} as closed
        on stocks.security_id = closed.security_id and stocks.day_number = closed.day_number
    where closed.security_id is null
)

select
    request_id,
    security_id,
    case measure
        {% for measure, aggregate in aggregates.items() %}
        when '{{ measure }}' then {{ aggregate }}
        {% endfor %}
    end as value
from daily
group by request_id, security_id, measure
