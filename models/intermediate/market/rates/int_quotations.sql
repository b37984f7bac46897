-- One row per security that is ever in another currency, and trading day to the next open.
-- Each rate is the worth of one unit in the market's currency. The day opens in the currency of the
-- price before, and what acts before the open is converted at the rate of the day before.

{{ config(tags='currencies') }}

with rates as (
    select
        rates.currency,
        days.day_number,
        1 / rates.units as rate
    from {{ ref('int_exchange_rates') }} as rates
    inner join {{ ref('int_trading_days') }} as days on rates.calendar_date = days.trade_date
),

spans as (
    select
        spans.*,
        horizon.last_day,
        lag(spans.currency, 1, spans.currency)
            over (partition by spans.security_id order by spans.from_day) as earlier_currency
    from {{ ref('int_quoted_currencies') }} as spans
    inner join {{ ref('int_horizon') }} as horizon on spans.from_day <= horizon.last_day + 1
),

spread as (
    select
        *,
        {{ each_integer('from_day', 'least(to_day - 1, last_day + 1)') }} as day_number
    from spans
),

days as (
    select
        security_id,
        day_number,
        currency,
        case when day_number = from_day then earlier_currency else currency end as open_currency,
        least(day_number, last_day) as today,
        day_number - 1 as yesterday
    from spread
)

select
    days.security_id,
    days.day_number,
    days.currency,
    days.open_currency,
    {% set joins = {
        'fx_rate': ('currency', 'today'), 'previous_rate': ('currency', 'yesterday'),
        'open_rate': ('open_currency', 'yesterday'), 'ex_date_rate': ('open_currency', 'today'),
    } %}
    {% for name in joins %}
    {{ name }}s.rate as {{ name }},
    {% endfor %}
    -- What turns the day's close into the currency in which the day opened.
    case
        when days.currency = days.open_currency then 1e0
        else previous_rates.rate / open_rates.rate
    end as as_opened
from days
{% for name, (currency, day) in joins.items() %}
left join rates as {{ name }}s
    on days.{{ currency }} = {{ name }}s.currency and days.{{ day }} = {{ name }}s.day_number
{% endfor %}
