-- One row per list that a definition follows, security and unbroken run of trading days on it.
-- It joins on `from_day`, and has left on `to_day`.

{{ config(tags='lists') }}

with given as (
    select
        members.universe_id,
        members.security_id,
        {{ first_day_from('members.valid_from', 'begun') }} as from_day,
        {{ first_day_from('members.valid_to', 'ended') }} as to_day
    from {{ ref('stg_universe_members') }} as members
    left join {{ ref('int_calendar') }} as begun on members.valid_from = begun.calendar_date
    left join {{ ref('int_calendar') }} as ended on members.valid_to = ended.calendar_date
    where members.universe_id in (
            select definitions.universe_list from {{ ref('int_definitions') }} as definitions
            where definitions.schedule_on_list_change <> 'wait'
        )
),

runs as (
    select
        *,
        coalesce(from_day > max(to_day) over (
            partition by universe_id, security_id
            order by from_day, to_day rows between unbounded preceding and 1 preceding
        ), true) as begins_a_run
    from given
    where from_day < to_day
),

numbered as (
    select
        *,
        sum(begins_a_run::int) over (partition by universe_id, security_id order by from_day)
            as run_number
    from runs
)

select
    universe_id,
    security_id,
    min(from_day) as from_day,
    max(to_day) as to_day
from numbered
group by universe_id, security_id, run_number
