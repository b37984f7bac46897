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
        concat_ws(
            ' and ',
            'of at least ' || {{ plain_number('minimum') }},
            'of at most ' || {{ plain_number('maximum') }},
            case when direction > 0 then 'among the highest ' else 'among the lowest ' end
            || {{ plain_number('100 * top') }} || '%',
            case when is_not_in then 'to be known and not ' else 'to be ' end
            || replace(nullif(listed, ''), ', ', ' or ')
        ) as demand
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
    end || subject || case
        -- A step's one threshold cannot show a list, or several conditions.
        when listed <> '' then ' (' || demand || ')'
        when demand like '% and %' then ' (' || replace(demand, 'of at', 'at') || ')'
        else ''
    end as description,
    case section
        when 'screens'
            then 'It failed screen ' || item::string || ', which asks for ' || subject || ' '
                || demand || '.'
        when 'score' then 'It has no ' || subject || ' to score it by.'
        else 'Its ' || subject || ' is missing or not above zero, and its weight needs it.'
    end as reason
from steps
