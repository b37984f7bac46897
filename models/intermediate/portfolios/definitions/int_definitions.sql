-- One row per version of a definition's rules.
-- Its keys that have one value, typed and with their defaults. A policy of its own is written as
-- the one that it is like, and then each treatment that it changes.

with given as (
    select
        *,
        replace(setting, '.', '_') as parameter
    from {{ ref('int_definition_rows') }}
),

typed as (
    select
        strategy_id,
        rules_id,
        rules_from,
        rules_to,
        kind,
        {{ key_columns(definition_columns()) }},
        count(distinct case setting
            when 'universe.securities' then value when 'weight.fixed' then item
        end)::int as named_count,
        (count(*) filter (where setting = 'score.measures.measure'))::int as score_count,
        {{ joined('value', "setting = 'currencies'") }} as currencies,
        {{ joined(
            "substr(setting, 8) || ': ' || value",
            "setting like 'policy.%' and setting <> 'policy.like'", ', '
        ) }} as treatments,
        max(case when setting = 'caps.stock' and not is_formula then value end)::double
            as plain_stock_cap,
        max(setting = 'weight.measure' and value = 'score_tilt') as has_tilt,
        max(setting like 'screens.%') as has_screens,
        max(setting like 'caps.%' and setting <> 'caps.by') as has_caps
    from given
    group by strategy_id, rules_id, rules_from, rules_to, kind
)

select
    typed.*,
    {{ first_day_from('rules_from', 'begun') }} as from_day,
    {{ first_day_from('rules_to', 'ended') }} as to_day,
    started.day_number as start_day,
    rules_from <= horizon.last_date and horizon.last_date < rules_to as is_current,
    if(policy = 'standard', policy_like, policy) as policy_name,
    case when schedule_on_list_change in ('remove', 'replace') then universe_list end
        as followed_list,
    universe_as_of = 'effective' or schedule_on_list_change = 'review' as reads_list_ahead,
    coalesce(select_coverage, select_band) is not null or select_of is not null as is_by_coverage,
    select_hold = 'rest' or slice_field is not null as has_part
from typed
cross join {{ ref('int_horizon') }} as horizon
{% for alias, date in [('begun', 'rules_from'), ('ended', 'rules_to'), ('started', 'start')] %}
left join {{ ref('int_calendar') }} as {{ alias }} on typed.{{ date }} = {{ alias }}.calendar_date
{% endfor %}
