-- One row per definition and screen or measure of its own.
-- The step in words, and the reason given to a stock that fails it.

{{ config(materialized='view') }}

with steps as (
    select
        *,
        coalesce(field, measure) || case when kind = 'fixed' then ' weight' else '' end || case
            when kind <> 'window' then ''
            when skip_days = 0 then ' over ' || days::string || ' days'
            else ' over ' || days::string || ' days less the latest ' || skip_days::string
        end as subject,
        replace(nullif(listed, ''), ', ', ' or ') as choices
    from {{ ref('int_definition_steps') }}
    where kind <> 'weight'
)

select
    strategy_id,
    step_number,
    {{ step_rule('step_number') }} as rule,
    upper(left(section, 1)) || substr(section, 2) as rule_section,
    case section
        when 'screens' then 'Screen ' || item::string || ': '
        when 'score' then 'Score by '
        when 'weight' then 'Weight by '
        else 'Cap by '
    end || subject || coalesce(
        -- A step's one threshold cannot show a range or a list.
        ' (' || {{ plain_number('minimum') }} || ' to ' || {{ plain_number('maximum') }} || ')',
        ' (' || case when is_not_in then 'not ' else '' end || choices || ')',
        ''
    ) as description,
    case section
        when 'screens'
            then 'It failed screen ' || item::string || ', which asks for ' || subject || ' '
                || concat_ws(
                    ' and ',
                    'of at least ' || {{ plain_number('minimum') }},
                    'of at most ' || {{ plain_number('maximum') }},
                    case when direction > 0 then 'among the highest ' else 'among the lowest ' end
                    || {{ plain_number('100 * top') }} || '%',
                    case when is_not_in then 'to be known and not ' else 'to be ' end || choices
                ) || '.'
        when 'score' then 'It has no ' || subject || ' to score it by.'
        else 'Its ' || subject || ' is missing or not above zero, and its weight needs it.'
    end as reason
from steps
