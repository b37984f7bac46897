-- One row per review and eligible stock that fails a step, with the first that it fails.
-- Step 2. A `top` screen ranks only the stocks that are still in, so each takes a pass of its own.

{% set passes = deepest('int_definition_steps', 'top_number') %}

with steps as (
    select * from {{ ref('int_rules_values') }}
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

pass_0 as (
    select
        strategy_id,
        effective_date,
        security_id,
        steps.market_cap,
        steps.step_number,
        steps.top_number,
        steps.top,
        steps.direction * steps.steady_value as merit,
        null::int as cut_step
    from steps
    left join failed using (strategy_id, effective_date, security_id)
    where steps.top is not null and steps.value is not null
        and coalesce(failed.failed_step > steps.step_number, true)
),

{% for pass in range(1, passes + 1) %}
cut_{{ pass }} as (
    select
        *,
        top_number = {{ pass }} and cut_step is null
        and row_number() over (
            partition by strategy_id, effective_date, step_number, cut_step
            order by merit desc, market_cap desc nulls last, security_id asc
        ) > ceil({{ steady(
            'top * count(*) over (partition by strategy_id, effective_date, step_number, cut_step)'
        ) }}) as is_cut
    from pass_{{ pass - 1 }}
),

pass_{{ pass }} as (
    select
        strategy_id,
        effective_date,
        security_id,
        market_cap,
        step_number,
        top_number,
        top,
        merit,
        min(case when is_cut then step_number else cut_step end)
            over (partition by strategy_id, effective_date, security_id) as cut_step
    from cut_{{ pass }}
),
{% endfor %}

failures as (
    select * from failed
    union all
    select
        strategy_id,
        effective_date,
        security_id,
        cut_step as failed_step
    from pass_{{ passes }}
    where cut_step is not null
)

select
    strategy_id,
    effective_date,
    security_id,
    min(failed_step) as failed_step
from failures
group by strategy_id, effective_date, security_id
