-- One row per review and eligible stock that fails a step, with the first that it fails.
-- Step 2. A `top` screen ranks only the stocks that are still in, so each takes a pass of its own.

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

ranked as (
    select
        strategy_id,
        effective_date,
        security_id,
        steps.market_cap,
        steps.step_number,
        steps.top_number,
        steps.top,
        steps.direction * steps.steady_value as merit,
        null::int as cut_step,
        null::string as tied_id,
        max(steps.top_number) over (partition by strategy_id) as last_pass,
        0 as pass
    from steps
    left join failed using (strategy_id, effective_date, security_id)
    where steps.top is not null and steps.value is not null
        and coalesce(failed.failed_step > steps.step_number, true)
),

{% call(before, after) repeated(
    'screened', 'ranked', 'last_pass', passes_needed('int_definition_steps', 'top_number')
) %}
{{ after }}_cuts as (
    select
        *,
        case when top_number = pass + 1 and cut_step is null then row_number() over by_merit end
        - ceil({{ steady(
            'top * count(*) over (partition by strategy_id, effective_date, step_number, cut_step)'
        ) }}) as places_beyond,
        {{ tied_id(['merit', 'market_cap'], 'by_merit') }} as equal_id
    from {{ before }}
    window by_merit as (
        partition by strategy_id, effective_date, step_number, cut_step
        order by merit desc, market_cap desc nulls last, security_id asc
    )
),

{{ after }} as (
    select
        strategy_id,
        effective_date,
        security_id,
        market_cap,
        step_number,
        top_number,
        top,
        merit,
        min(case when places_beyond > 0 then step_number else cut_step end)
            over (partition by strategy_id, effective_date, security_id) as cut_step,
        case when places_beyond = 1 then equal_id else tied_id end as tied_id,
        last_pass,
        pass + 1 as pass
    from {{ after }}_cuts
)
{%- endcall %},

failures as (
    select
        *,
        null::string as tied_id
    from failed
    union all
    select
        strategy_id,
        effective_date,
        security_id,
        cut_step as failed_step,
        tied_id
    from screened
    where cut_step is not null
)

select
    strategy_id,
    effective_date,
    security_id,
    min(failed_step) as failed_step,
    max(tied_id) as tied_id
from failures
group by strategy_id, effective_date, security_id
