-- One row per review of a definition that selected nothing, and per listed value that matches no
-- security.

{{ config(tags=['rules', 'selection']) }}

with given as (
    select * from {{ ref('int_definition_rows') }}
),

known as (
    select distinct
        field,
        value
    from {{ ref('int_field_values') }}
)

select
    'index_definitions' as input_table,
    null::string as security_id,
    reviews.effective_date as issue_date,
    'review_selected_nothing' as issue,
    concat_ws(': ', strategy_id, obstacles.obstacle) as value,
    'fallback' as action_taken,
    null::string as source_file,
    null::bigint as source_row
from {{ ref('int_rules_reviews') }} as reviews
left join {{ ref('int_rules_obstacles') }} as obstacles using (strategy_id, effective_date)
left join {{ ref('int_rules_members') }} as members using (strategy_id, effective_date)
where reviews.has_started and members.security_id is null
union all
select
    'index_definitions' as input_table,
    null::string as security_id,
    null::date as issue_date,
    'value_matches_nothing' as issue,
    given.strategy_id || ': ' || fields.value || ' ' || given.value as value,
    'used' as action_taken,
    given.source_file,
    given.source_row
from given
inner join given as fields
    on given.strategy_id = fields.strategy_id and given.item = fields.item
    and fields.setting = 'screens.field'
left join known on fields.value = known.field and given.value = known.value
where given.setting in ('screens.in', 'screens.not_in') and known.value is null
