-- One row per definition and day in the calendar with a review, or with a `skip`.
-- Each version gives those in its own span. Several on a day are one, with its month's dates.
-- The weights date is by default the effective date, and the reference date the weights date.
-- A review belongs to the month that the schedule names, even if it takes effect in the next.

with occasions as (
    select
        *,
        cause = 'skip'
        or (cause = 'schedule' and max(cause = 'skip') over (partition by rules_id, day_number))
            as is_dropped
    from {{ ref('int_review_occasions') }}
),

days as (
    select
        rules_id,
        day_number as effective_day,
        max(month_number) filter (where not is_dropped) as month_number,
        min(is_reweight) filter (where not is_dropped) as is_reweight,
        coalesce(max(cause) filter (where not (is_dropped or is_reweight)), 'schedule') as cause,
        min(is_dropped) as is_skipped,
        max(cause = 'skip') and not max(cause = 'schedule') as skips_nothing
    from occasions
    group by rules_id, day_number
),

dated as (
    select
        days.*,
        {% for date in ['reference', 'weights'] %}
        {% set phrase = 'definitions.schedule_' ~ date %}
        case
            when {{ phrase }} like '%before' then days.effective_day - {{ days_counted(phrase) }}
            -- A day before the calendar begins is in no history.
            when {{ phrase }} is not null and days.month_number is not null
                then coalesce({{ date }}.day_number, 0)
        end as own_{{ date }}_day,
        {% endfor %}
        definitions.strategy_id
    from days
    inner join {{ ref('int_definitions') }} as definitions
        on days.rules_id = definitions.rules_id
        and days.effective_day >= definitions.from_day
        and days.effective_day < definitions.to_day
    {% for date in ['reference', 'weights'] %}
    left join {{ ref('int_named_days') }} as {{ date }}
        on days.month_number = {{ date }}.month_number
        and definitions.schedule_{{ date }} = {{ date }}.phrase
    {% endfor %}
)

select
    strategy_id,
    rules_id,
    coalesce(own_reference_day, own_weights_day, effective_day) as reference_day,
    coalesce(own_weights_day, effective_day) as weight_day,
    effective_day,
    is_reweight,
    cause,
    is_skipped,
    skips_nothing
from dated
