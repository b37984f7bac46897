{# Caps each stock's weight and each group's total, and hands the excess to the others pro rata.

   `source` has one row per review and stock: the columns listed in `review`, the column `group`,
   security_id, uncapped_weight (a review sums to 1), stock_cap and group_cap (null for no cap).

   Expands to CTEs. The last, called `name`, has those columns and
     weight        after the last pass
     group_weight  the total of its group
     bound_by      'stock' or 'group': the cap that last held it back; null if none did

   Caps that cannot be met stay broken, for `broken_caps` to report. #}
{% macro cap_weights(name, source, review, group, passes=12) -%}
{%- set review = review | join(', ') -%}
{%- set carried = review ~ ', ' ~ group ~ ', security_id, uncapped_weight, stock_cap, group_cap' -%}
{{ name }}_start as (
    select {{ carried }}, uncapped_weight as weight, null::string as bound_by, 0 as pass
    from {{ source }}
),

{% call(before, after) indexhouse.repeated(name ~ '_passed', name ~ '_start', passes, passes) -%}
{{ indexhouse.capping_pass(before, after, carried, review, group) }}
{%- endcall %},

{{ name }} as (
    select
        {{ carried }}, weight, bound_by,
        sum(weight) over (partition by {{ review }}, {{ group }}) as group_weight
    from {{ name }}_passed
)
{%- endmacro %}


{# Users' caps can be tighter than a rulebook's. Spark's analyzer cannot go as deep. #}
{% macro most_passes() -%}
    {{ return(var('indexhouse_capping_passes', 30 if target.type == 'duckdb' else 12) | int) }}
{%- endmacro %}


{# One pass. Each CTE reads the one before it once, so the plan grows linearly even
   where CTEs are inlined. Once the caps hold, a pass changes no weight.
   Spark's analyzer stops after 100 rounds and spends one on each implicit cast, so every literal
   here is a double. #}
{% macro capping_pass(before, after, carried, review, group) -%}
{%- set stock_over = indexhouse.is_over_cap('weight', 'stock_cap') -%}
{%- set stock_under = indexhouse.is_under_cap('weight', 'stock_cap') -%}
{%- set group_over = indexhouse.is_over_cap('group_weight', 'group_cap') -%}
{%- set group_under = indexhouse.is_under_cap('group_weight', 'group_cap') -%}
{{ after }}_stocks as (
    select
        {{ carried }},
        {{ indexhouse.move_excess(stock_over, 'stock_cap', stock_under, review) }} as weight,
        case when {{ stock_under }} then bound_by else 'stock' end as bound_by,
        pass
    from {{ before }}
),

{{ after }}_groups as (
    select *, sum(weight) over (partition by {{ review }}, {{ group }}) as group_weight
    from {{ after }}_stocks
),

{{ after }} as (
    select
        {{ carried }},
        {{ indexhouse.move_excess(
            group_over,
            'weight * group_cap / nullif(group_weight, 0e0)',
            stock_under ~ ' and ' ~ group_under,
            review
        ) }} as weight,
        case
            when {{ group_over }} or ({{ stock_under }} and not {{ group_under }}) then 'group'
            else bound_by
        end as bound_by,
        pass + 1 as pass
    from {{ after }}_groups
)
{%- endmacro %}


{# A row that `gives` falls to `cut_weight`, and the rows that `take` share the excess pro rata.
   With nobody to take it, nothing moves, so a review always sums to 1. #}
{% macro move_excess(gives, cut_weight, takes, review) -%}
    {%- set window = ' end) over (partition by ' ~ review ~ ')' -%}
    {%- set excess = 'sum(case when ' ~ gives ~ ' then weight - ' ~ cut_weight ~ window -%}
    {%- set takers = 'sum(case when ' ~ takes ~ ' then weight' ~ window -%}
        case
            when {{ gives }} and {{ takers }} > 0e0 then {{ cut_weight }}
            when {{ takes }}
                then weight * (1e0 + coalesce({{ excess }} / nullif({{ takers }}, 0e0), 0e0))
            else weight
        end
{%- endmacro %}


{# Within 1e-12 of its cap a weight is at it: neither over nor under. #}
{% macro is_over_cap(weight, cap) -%}
    coalesce({{ weight }} > {{ cap }} + 1e-12, false)
{%- endmacro %}

{% macro is_under_cap(weight, cap) -%}
    coalesce({{ weight }} < {{ cap }} - 1e-12, true)
{%- endmacro %}


{# A query with one `message` for each review of `capped`, a result of `cap_weights`, that still
   breaks a cap. `remedy` is the sentence that tells the user what to change. #}
{% macro broken_caps(capped, review, group, remedy) -%}
select
    concat(
        'The caps of the review ', concat_ws(' ', {{ review | join('::string, ') }}::string),
        case
            when sum(room) < 1 - 1e-12 then concat(
                ' cannot be met: under them its ', sum(stock_count)::string, ' stocks can hold only ',
                round(100 * sum(room), 6)::string, '% of the weight. '
            )
            else ' are still broken after the last pass. '
        end,
        '{{ remedy }}'
    ) as message
from (
    select
        {{ review | join(', ') }},
        count(*) as stock_count,
        least(coalesce(max(group_cap), 1), sum(coalesce(stock_cap, 1))) as room,
        bool_or({{ indexhouse.is_over_cap('weight', 'stock_cap') }})
        or {{ indexhouse.is_over_cap('sum(weight)', 'max(group_cap)') }} as is_broken
    from {{ capped }}
    group by {{ review | join(', ') }}, {{ group }}
) as by_group
group by {{ review | join(', ') }}
having bool_or(is_broken)
{%- endmacro %}
