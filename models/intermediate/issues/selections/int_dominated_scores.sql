-- One row per review and z-scored measure of which one stock supplies most of the variance.
-- The others then score almost alike, and the measure hardly counts. Among a few stocks that is
-- usual, so under 20 it takes 98% of the variance, and under 5 it is never reported.
-- The substitute scores of DQM and Market Neutral average dozens of factors, and are not tested.

{{ config(materialized='ephemeral') }}

with quality as (
    select * from {{ if_built('quality_momentum', 'int_quality_momentum_quality', {
        'strategy_id': 'string', 'effective_date': 'date', 'security_id': 'string',
        'profitability': 'double', 'solvency': 'double',
    }) }}
),

scored as (
    select * from {{ if_built('rules', 'int_rules_z_scored', {
        'strategy_id': 'string', 'effective_date': 'date', 'security_id': 'string',
        'step_number': 'int', 'measure': 'string', 'value': 'double',
    }) }}
    {% for measure in ['profitability', 'solvency'] %}
    union all
    select
        strategy_id,
        effective_date,
        security_id,
        0 as step_number,
        '{{ measure }}' as measure,
        {{ measure }} as value
    from quality
    where {{ measure }} is not null
    {% endfor %}
),

spreads as (
    select
        strategy_id,
        effective_date,
        measure,
        count(*) as stock_count,
        var_pop(value) as variance,
        greatest(max(value) - avg(value), avg(value) - min(value)) as deviation,
        case
            when max(value) + min(value) > 2 * avg(value) then max_by(security_id, value)
            else min_by(security_id, value)
        end as security_id,
        if(max(value) + min(value) > 2 * avg(value), max(value), min(value)) as outlier
    from scored
    group by strategy_id, effective_date, step_number, measure
    having count(*) >= 5 and max(value) - min(value) >= 1e-12
)

select
    strategy_id,
    effective_date,
    security_id,
    measure,
    {{ figure('outlier') }} || ', which accounts for '
    || {{ rough_percentage('deviation * deviation / variance / (stock_count - 1)') }}
    || ' of the variance among ' || {{ count_of('stock_count', 'stock') }} as detail
from spreads
-- The share of the squared deviations that would go with the stock.
where {{ steady('deviation * deviation / variance / (stock_count - 1)') }}
    > case when stock_count < 20 then 98e-2 else 5e-1 end
