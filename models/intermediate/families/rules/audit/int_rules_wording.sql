-- One row per version of a definition and screen, measure, formula or further capped field.
-- The step in words, and the reason given to a stock that fails it.

{{ config(materialized='view') }}

with steps as (
    select
        *,
        concat_ws(
            ' ',
            coalesce(field, measure),
            case when kind = 'fixed' then 'weight' end,
            'over ' || nullif(days, 0)::string || ' days',
            'over ' || nullif(months, 0)::string || ' months',
            'less the latest ' || nullif(skip_days, 0)::string || if(days > 0, '', ' days'),
            'less the latest ' || nullif(skip_months, 0)::string || if(months > 0, '', ' months'),
            nullif(years_ago, 0)::string || if(years_ago = 1, ' year ago', ' years ago'),
            'of the last ' || max_age_days::string || ' days'
        ) as subject,
        concat_ws(
            ' and ',
            'of at least ' || {{ plain_number('minimum') }},
            'of at most ' || {{ plain_number('maximum') }},
            'among the best ' || per_group_max::string || ' of its ' || per_group_field,
            case when direction > 0 then 'among the highest ' else 'among the lowest ' end
            || coalesce(top_count::string, {{ plain_number('100 * top') }} || '%'),
            case when is_not_in then 'to be known and not ' else 'to be ' end
            || replace(nullif(listed, ''), ', ', ' or ')
        ) as demand
    from {{ ref('int_definition_steps') }}
    where kind <> 'weight' and step_number is not null
)

select
    rules_id,
    step_number,
    {{ step_rule('step_number') }} as rule,
    upper(left(section, 1)) || substr(section, 2) as rule_section,
    case section
        when 'screens' then 'Screen ' || item::string || ': '
        when 'score' then 'Score by '
        when 'weight' then 'Has a measure for its weight: '
        when 'select' then 'Has a measure of its size: '
        when 'slice' then 'Slice by '
        else 'Has a measure for its cap: '
    end || subject || case
        -- A step's one threshold cannot show a list, a count or several conditions.
        when listed <> '' then ' (' || demand || ')'
        when demand like '% and %' or top_count > 0
            then ' (' || replace(demand, 'of at', 'at') || ')'
        else ''
    end as description,
    case section
        when 'screens'
            then 'It failed screen ' || item::string || ', which asks for ' || subject || ' '
                || demand || '.'
        when 'slice'
            then 'It is outside the slice, which asks for ' || subject || ' ' || demand || '.'
        when 'score' then 'It has no ' || subject || ' to score it by.'
        else 'Its ' || subject || ' is missing or not above zero, and '
            || if(section = 'select', 'the coverage', 'its weight') || ' needs it.'
    end as reason
from steps
union all
select
    steps.rules_id,
    least(50 + steps.item, 99) as step_number,
    'formula_' || steps.measure as rule,
    'Measures' as rule_section,
    concat_ws(' = ', steps.measure, texts.value) as description,
    null::string as reason
from {{ ref('int_definition_steps') }} as steps
left join {{ ref('int_definition_rows') }} as texts
    on steps.rules_id = texts.rules_id and steps.measure = texts.item
    and texts.setting = 'measures'
where steps.section = 'measures'
union all
select
    rules_id,
    809 + field_number as step_number,
    {{ group_rule('field_number') }} as rule,
    'Caps' as rule_section,
    'Weight of its ' || field || ' after capping' as description,
    null::string as reason
from {{ ref('int_capped_fields') }}
where field_number > 1
