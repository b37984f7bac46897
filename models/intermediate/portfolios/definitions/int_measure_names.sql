-- One row per name of a measure, with what it means and needs.
-- A column of fundamentals, or a measure that yields, gives way to the user's metric of that name.

with meanings as (
    select
        measure,
        kind,
        inputs,
        default_days,
        default_months,
        is_amount,
        work,
        case when yields_to_metric then 3 else 1 end as precedence
    from {{ ref('measure_definitions') }}
    {% for measure, kind, inputs, is_amount, work, precedence, source in [
        ('factor', 'factor', 'inputs', 'false', 'work', 1, ref('factor_definitions')),
        ('metric', 'metric', 'null', 'false', 'null', 2,
            '(' ~ input_table('security_metrics') ~ ') as given'),
        ('item', 'report', "'fundamentals'", 'true', "'reports'", 3,
            "(values ('" ~ (flow_items() + balance_items()) | join("'), ('") ~ "')) as items (item)"),
    ] %}
    union all
    select distinct
        {{ measure }} as measure,
        '{{ kind }}' as kind,
        {{ inputs }}::string as inputs,
        null::int as default_days,
        null::int as default_months,
        {{ is_amount }} as is_amount,
        {{ work }}::string as work,
        {{ precedence }} as precedence
    from {{ source }}
    {% endfor %}
)

select * from meanings
qualify row_number() over (partition by measure order by precedence) = 1
