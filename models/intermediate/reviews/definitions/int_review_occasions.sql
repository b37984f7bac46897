-- One row per version of a definition, trading day and reason to review it at that close.
-- Those are its months or `every`, which `skip` can drop, then `also` and a change of its list.
-- A date in `every`, `also` or `skip` on which the market is closed moves to the trading day
-- before.

{{ config(materialized='ephemeral') }}

with definitions as (
    select * from {{ ref('int_definitions') }}
    where kind <> 'overlay'
),

months as (
    select
        definitions.rules_id,
        definitions.schedule_effective,
        keys.setting = 'schedule.reweight_months' as is_reweight,
        ' ' || coalesce(given.value, keys.default_value) || ' ' as months
    from definitions
    cross join {{ ref('definition_keys') }} as keys
    left join {{ ref('int_definition_rows') }} as given
        on definitions.rules_id = given.rules_id and keys.setting = given.setting
    where keys.setting = 'schedule.reweight_months'
        or (keys.setting = 'schedule.months' and definitions.schedule_every is null)
),

listed as (
    select
        given.rules_id,
        calendar.day_number,
        substr(given.setting, 10) as cause
    from {{ ref('int_definition_rows') }} as given
    inner join {{ ref('int_calendar') }} as calendar
        on try_cast(given.value as date) = calendar.calendar_date
    where given.setting in ('schedule.skip', 'schedule.also')
),

unnamed as (
    select
        definitions.rules_id,
        calendar.day_number,
        'schedule' as cause
    from definitions
    inner join {{ ref('int_calendar') }} as calendar
        on definitions.schedule_every = 'day'
        or {{ weekday_named('definitions.schedule_every') }} = calendar.weekday_number
    where definitions.schedule_every is not null
    union all
    select * from listed
    {% for edge in ['from_day', 'to_day'] %}
    union all
    select
        definitions.rules_id,
        spans.{{ edge }} - 1 as day_number,
        'list_change' as cause
    from definitions
    inner join {{ ref('int_list_spans') }} as spans on definitions.universe_list = spans.universe_id
    where definitions.schedule_on_list_change = 'review'
    {% endfor %}
)

select
    months.rules_id,
    days.day_number,
    'schedule' as cause,
    days.month_number,
    months.is_reweight
from months
inner join {{ ref('int_named_days') }} as days on months.schedule_effective = days.phrase
where months.months = ' all '
    or contains(months.months, ' ' || ((days.month_number - 1) % 12 + 1)::string || ' ')
union all
select
    *,
    null::int as month_number,
    false as is_reweight
from unnamed
