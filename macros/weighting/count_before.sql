{# How many earlier rows of the partition, in the given order, meet the condition. #}
{% macro count_before(condition, partition, order) -%}
    (count(case when {{ condition }} then 1 end) over (
        partition by {{ partition }} order by {{ order }}
        rows between unbounded preceding and 1 preceding
    ))::int
{%- endmacro %}
