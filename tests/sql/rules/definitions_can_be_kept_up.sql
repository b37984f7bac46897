-- A definition that follows a list has one, and its own policy removes a halted stock after a
-- number of days, or does not.

{{ config(tags=['input', 'definitions']) }}

with judged as (
    select
        given.place,
        case
            when given.setting = 'schedule.on_list_change' and given.value <> 'wait'
                and rules.universe_list is null
                then 'this key needs universe.list. Add a list, or remove the key.'
            when given.setting = 'policy.halt' and given.value = 'remove'
                and coalesce(rules.policy_halt_removal_days, named.halt_removal_days) is null
                then 'remove needs halt_removal_days beside it. Add the number of days.'
            when given.setting = 'policy.halt_removal_days'
                and coalesce(rules.policy_halt, named.halt) <> 'remove'
                then 'this key needs `halt: remove` beside it. Add that, or remove the key.'
        end as fault
    from {{ ref('int_definition_rows') }} as given
    inner join {{ ref('int_definitions') }} as rules on given.rules_id = rules.rules_id
    inner join {{ ref('policies') }} as named on rules.policy_name = named.policy
)

select distinct place || fault as message from judged
where fault is not null
