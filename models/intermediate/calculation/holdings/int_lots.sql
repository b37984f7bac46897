-- One row per lot: units of a security held in a period, from a moment until the security's exit.
-- A lot counts in every close from its first day through its last.

{{ config(materialized='view') }}

with periods as (
    select * from {{ ref('int_periods') }}
    where not is_pending
),

lots as (
    select
        bought.period_id as origin_period_id,
        bought.period_id,
        bought.security_id,
        {{ close_of('periods.start_day') }} as from_moment,
        periods.start_day as first_day,
        bought.units
    from {{ ref('int_review_shares') }} as bought
    inner join periods on bought.period_id = periods.period_id
    where bought.units > 0
    union all
    select
        origin_period_id,
        period_id,
        security_id,
        from_moment,
        from_day as first_day,
        units
    from {{ ref('int_born_lots') }}
)

select
    lots.period_id,
    periods.policy,
    lots.security_id,
    lots.from_moment,
    coalesce(exits.moment, {{ close_of('periods.end_day') }}) as to_moment,
    lots.first_day,
    coalesce(exits.day_number - 1, periods.end_day) as last_day,
    lots.units * coalesce(scales.scale, 1) as units
from lots
inner join periods on lots.period_id = periods.period_id
left join {{ ref('int_frozen_scales') }} as scales on lots.origin_period_id = scales.period_id
left join {{ ref('int_exits') }} as exits
    on lots.period_id = exits.period_id
    and lots.security_id = exits.security_id
    and lots.from_moment > exits.previous_exit_moment
    and lots.from_moment < exits.moment
