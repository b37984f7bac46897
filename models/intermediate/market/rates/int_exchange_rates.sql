-- One row per currency and calendar date, up to the last close, on which it can be converted.
-- Rates against the market's currency follow from those per US dollar. A currency and its
-- hundredths need no rate between them.

with dates as (
    select calendar.calendar_date from {{ ref('int_calendar') }} as calendar
    inner join {{ ref('int_horizon') }} as horizon
        on calendar.calendar_date between horizon.first_date and horizon.last_date
),

per_dollar as (
    select
        currency,
        calendar_date,
        from_date,
        per_usd
    from {{ ref('int_daily_rates') }}
    where currency not in ('USD', {{ hundredth_codes() }})
    union all
    select
        'USD' as currency,
        calendar_date,
        calendar_date as from_date,
        1e0 as per_usd
    from dates
),

whole as (
    select
        other.currency,
        other.calendar_date,
        least(other.from_date, own.from_date) as fixed_date,
        other.per_usd / own.per_usd as units
    from per_dollar as own
    inner join {{ ref('int_market_settings') }} as settings on own.currency = settings.currency
    inner join per_dollar as other
        on own.calendar_date = other.calendar_date and own.currency <> other.currency
    union all
    select
        settings.currency,
        dates.calendar_date,
        dates.calendar_date as fixed_date,
        1e0 as units
    from dates
    cross join {{ ref('int_market_settings') }} as settings
)

select
    coalesce(parts.currency, whole.currency) as currency,
    whole.calendar_date,
    whole.fixed_date,
    -- For one unit of the market's currency.
    whole.units * parts.per_whole as units
from whole
inner join (
    values
    {% for part, currency in hundredths().items() %}
    ('{{ part }}', '{{ currency }}', 1e2),
    {% endfor %}
    (null, null, 1e0)
) as parts (currency, whole_currency, per_whole)
    on coalesce(parts.whole_currency = whole.currency, true)
