-- One row per review, stock that is still in and measure of its definition's score.
-- Its part is the value itself, or beside other measures its z-score or its rank.
-- Z-scores use the population deviation. Equal values share the better rank.

{{ config(materialized='view') }}

{% set peers = 'strategy_id, effective_date, step_number' %}

with measured as (
    select
        strategy_id,
        effective_date,
        security_id,
        steps.reference_date,
        steps.market_cap,
        steps.step_number,
        steps.weight,
        steps.direction,
        steps.value,
        steps.steady_value,
        if(definitions.score_count = 1, 'value', definitions.score_combine) as method
    from {{ ref('int_rules_values') }} as steps
    inner join {{ ref('int_review_rules') }} as definitions using (strategy_id, effective_date)
    left join {{ ref('int_rules_screens') }} as failed
        using (strategy_id, effective_date, security_id)
    where steps.section = 'score' and failed.failed_step is null
)

{% for method, part, direction in [
    ('value', 'value', 'direction'),
    ('z', 'direction * ' ~ z_score('value', peers, '3e0'), '1e0'),
    ('rank', 'rank() over (partition by ' ~ peers ~ ' order by direction * steady_value desc)', '-1e0'),
] %}
select
    *,
    ({{ part }})::double as part,
    {{ direction }} as part_direction
from measured
where method = '{{ method }}'
{{ 'union all' if not loop.last }}
{% endfor %}
