-- One row per review and eligible stock that fails a step, with the first that it fails.
-- A screen with `top` or `count` ranks only the stocks that are still in, so each takes a
-- pass of its own. Its `per_group` is a count within each group, in the pass before.
-- `top` is a share of the stocks that are still in, have a value and are within the screen's own
-- bounds. A definition may have 20 such passes.

with steps as (
    select * from {{ ref('int_rules_values') }}
    where section <> 'slice'
),

failed as (
    select
        strategy_id,
        effective_date,
        security_id,
        min(step_number) as failed_step
    from steps
    where is_failed
    group by strategy_id, effective_date, security_id
),

ranked as (
    select
        strategy_id,
        effective_date,
        security_id,
        steps.reference_date,
        steps.market_cap,
        steps.step_number,
        steps.top_number,
        steps.top,
        steps.top_count,
        steps.per_group_field,
        steps.per_group_max,
        steps.direction * steps.steady_value as merit
    from steps
    left join failed using (strategy_id, effective_date, security_id)
    where coalesce(steps.top, steps.top_count) is not null and steps.value is not null
        and coalesce(failed.failed_step > steps.step_number, true)
),

cuts as (
    select
        ranked.strategy_id,
        ranked.effective_date,
        ranked.security_id,
        ranked.market_cap,
        ranked.step_number,
        ranked.merit,
        ranked.top_number - kinds.is_in_group::int as top_number,
        ranked.top,
        if(kinds.is_in_group, ranked.per_group_max, ranked.top_count) as top_count,
        case when kinds.is_in_group then coalesce(groups.value, 'No group') end as group_value,
        null::int as cut_step,
        null::string as full_group,
        null::string as tied_id,
        max(ranked.top_number) over (partition by ranked.strategy_id) as last_pass,
        0 as pass
    from ranked
    cross join (values (true), (false)) as kinds (is_in_group)
    {{ join_field('groups', 'ranked.per_group_field', 'ranked') }}
    where ranked.per_group_max is not null or not kinds.is_in_group
),

{% set peers = 'partition by strategy_id, effective_date, top_number, group_value, cut_step' %}
{% call(before, after) repeated(
    'screened', 'cuts', 'last_pass', passes_needed('int_definition_steps', 'top_number')
) %}
{{ after }}_cuts as (
    select
        *,
        case when top_number = pass + 1 and cut_step is null then row_number() over by_merit end
        - coalesce(top_count, ceil({{ steady('top * count(*) over (' ~ peers ~ ')') }}))
            as places_beyond,
        {{ tied_id(['merit', 'market_cap'], 'by_merit') }} as equal_id
    from {{ before }}
    window by_merit as ({{ peers }} order by merit desc, market_cap desc nulls last, security_id asc)
),

{{ after }} as (
    select
        strategy_id,
        effective_date,
        security_id,
        market_cap,
        step_number,
        merit,
        top_number,
        top,
        top_count,
        group_value,
        min(case when places_beyond > 0 then step_number else cut_step end)
            over (partition by strategy_id, effective_date, security_id) as cut_step,
        case when places_beyond > 0 then group_value else full_group end as full_group,
        case when places_beyond = 1 then equal_id else tied_id end as tied_id,
        last_pass,
        pass + 1 as pass
    from {{ after }}_cuts
)
{%- endcall %},

failures as (
    select
        *,
        null::string as full_group,
        null::string as tied_id
    from failed
    union all
    select
        strategy_id,
        effective_date,
        security_id,
        cut_step as failed_step,
        full_group,
        tied_id
    from screened
    where cut_step is not null
)

select
    strategy_id,
    effective_date,
    security_id,
    min(failed_step) as failed_step,
    max(full_group) as full_group,
    max(tied_id) as tied_id
from failures
group by strategy_id, effective_date, security_id
