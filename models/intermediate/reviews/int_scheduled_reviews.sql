-- One row per requested strategy and review in the calendar.
-- A strategy shifts its schedule's dates by the offsets in force on the scheduled date.

with parameters as (
    select * from {{ ref('int_parameters') }}
    where family in (
            select families.family from {{ ref('int_families') }} as families
            where families.is_requested and families.obstacle is null
        )
),

days as (
    select * from {{ ref('int_trading_days') }}
),

scheduled as (
    select
        parameters.strategy_id,
        parameters.family,
        schedules.*,
        days.trade_date as scheduled_date
    from parameters
    inner join {{ ref('int_schedules') }} as schedules on parameters.value = schedules.schedule
    inner join days on schedules.effective_day = days.day_number
    where parameters.parameter = 'schedule'
),

offsets as (
    select
        scheduled.strategy_id,
        scheduled.family,
        scheduled.reference_day,
        scheduled.weight_day,
        scheduled.effective_day,
        {{ parameter('reference_offset_days', 'int') }},
        {{ parameter('weight_offset_days', 'int') }},
        {{ parameter('effective_offset_days', 'int') }},
        {{ parameter('history_start', 'date') }},
        {{ parameter('history_months', 'int') }},
        {{ parameter('warm_up_reviews', 'int') }}
    from scheduled
    inner join parameters
        on scheduled.strategy_id = parameters.strategy_id
        and scheduled.scheduled_date >= parameters.valid_from
        and scheduled.scheduled_date < parameters.valid_to
    group by all
)

select
    offsets.strategy_id,
    offsets.family,
    reference.trade_date as reference_date,
    weight.trade_date as weight_date,
    effective.trade_date as effective_date,
    reference.day_number as reference_day,
    weight.day_number as weight_day,
    effective.day_number as effective_day,
    offsets.history_start,
    offsets.history_months,
    coalesce(offsets.warm_up_reviews, 0) as warm_up_reviews
from offsets
inner join days as reference
    on offsets.reference_day + offsets.reference_offset_days = reference.day_number
inner join days as weight on offsets.weight_day + offsets.weight_offset_days = weight.day_number
inner join days as effective
    on offsets.effective_day + offsets.effective_offset_days = effective.day_number
