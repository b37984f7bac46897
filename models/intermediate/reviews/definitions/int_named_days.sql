-- One row per date that some schedule gives in words, and month that it is for.
-- Trading days count from the named day after it has moved for a closure. A weekday is the last
-- before the unmoved day, and then moves back if it is closed.

{{ config(materialized='ephemeral') }}

with phrases as (
    {% for date in ['reference', 'weights', 'effective'] %}
    select schedule_{{ date }} as phrase from {{ ref('int_definitions') }}
    {{ 'union distinct' if not loop.last }}
    {% endfor %}
),

parsed as (
    select
        phrase,
        regexp_extract(phrase, '(month [a-z]+|first|second|third|fourth|last)', 1) as ordinal,
        {{ weekday_named("regexp_extract(phrase, '[a-z]+$', 0)") }} as weekday_number,
        {{ weekday_named("regexp_extract(phrase, '^[a-z]+', 0)") }} as weekday_before,
        coalesce({{ days_counted('phrase') }}, 0) * if(contains(phrase, 'after'), 1, -1) as shift
    from phrases
)

select
    parsed.phrase,
    days.month_number + contains(parsed.phrase, 'previous')::int as month_number,
    if(parsed.weekday_before is null, days.day_number + parsed.shift, earlier.day_number)
        as day_number
from parsed
inner join {{ ref('int_month_days') }} as days
    on parsed.ordinal = days.ordinal
    and coalesce(parsed.weekday_number = days.weekday_number, true)
left join {{ ref('int_calendar') }} as earlier
    on {{ add_days(
        'days.calendar_date', '-1 - (days.weekday_number - parsed.weekday_before + 6) % 7'
    ) }} = earlier.calendar_date
