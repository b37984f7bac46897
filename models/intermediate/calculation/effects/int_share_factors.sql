-- One row per policy, security and interval between the actions that multiply its shares.
-- A lot keeps a fixed number of units; its shares at any moment are units times this factor.

with changes as (
    select
        policy,
        security_id,
        day_number,
        moment,
        share_multiple
    from {{ ref('int_action_effects') }}
    where share_multiple <> 1
),

steps as (
    select * from changes
    union all
    select distinct
        policy,
        security_id,
        0 as day_number,
        0::bigint as moment,
        1e0 as share_multiple
    from changes
)

select
    policy,
    security_id,
    moment as from_moment,
    lead(moment, 1, {{ close_of(never()) }}) over in_order as to_moment,
    day_number as from_day,
    lead(day_number, 1, {{ never() }}) over in_order as to_day,
    {{ running_product('share_multiple', 'in_order') }} as factor
from steps
window in_order as (partition by policy, security_id order by moment)
