-- One row per definition and scheduled review in the calendar.
-- The weights date is by default the effective date, and the reference date the weights date.

{{ config(materialized='ephemeral') }}

with month_days as (
    select * from {{ ref('int_month_days') }}
),

named_days as (
    select * from month_days
    union all
    select
        month_number + 1 as month_number,
        'previous ' || phrase as phrase,
        day_number
    from month_days
),

definitions as (
    select
        *,
        coalesce(schedule_weights, schedule_effective) as weight_phrase,
        coalesce(schedule_reference, schedule_weights, schedule_effective) as reference_phrase
    from {{ ref('int_definitions') }}
    where underlying is null
),

months as (
    select
        definitions.strategy_id,
        keys.setting = 'schedule.reweight_months' as is_reweight,
        ' ' || coalesce(given.value, keys.default_value) || ' ' as months
    from definitions
    cross join {{ ref('definition_keys') }} as keys
    left join {{ ref('int_definition_rows') }} as given
        on definitions.strategy_id = given.strategy_id and keys.setting = given.setting
    where keys.setting in ('schedule.months', 'schedule.reweight_months')
),

scheduled as (
    select
        definitions.strategy_id,
        definitions.weight_phrase,
        definitions.reference_phrase,
        month_days.day_number as effective_day,
        max(month_days.month_number) as month_number,
        min(months.is_reweight) as is_reweight
    from definitions
    inner join month_days on definitions.schedule_effective = month_days.phrase
    inner join months on definitions.strategy_id = months.strategy_id
    where months.months = ' all '
        or contains(months.months, ' ' || ((month_days.month_number - 1) % 12 + 1)::string || ' ')
    group by all
)

select
    scheduled.strategy_id,
    {% for date in ['reference', 'weight'] %}
    coalesce(
        {{ date }}.day_number,
        effective_day - try_cast(regexp_extract({{ date }}_phrase, '^[0-9]*', 0) as int)
    ) as {{ date }}_day,
    {% endfor %}
    scheduled.effective_day,
    scheduled.is_reweight
from scheduled
{% for date in ['reference', 'weight'] %}
left join named_days as {{ date }}
    on scheduled.month_number = {{ date }}.month_number and {{ date }}_phrase = {{ date }}.phrase
{% endfor %}
