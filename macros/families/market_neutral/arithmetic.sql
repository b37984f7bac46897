{# A sum of weights over a window. Each term is first made a multiple of 2^-50, and such sums are the
   same in any order, so no thread count or engine can change a pick. #}
{% macro exact_sum(term, window) -%}
    (sum(floor(({{ term }}) * 1125899906842624e0 + 5e-1)) over {{ window }} / 1125899906842624e0)
{%- endmacro %}


{# How far a net exposure lies beyond its aim, with its sign. The aim is a little inside the limit,
   so that the passes cross the limit on their way there. #}
{% macro beyond_aim(net, limit) -%}
    (({{ net }}) - greatest(-98e-2 * {{ limit }}, least(98e-2 * {{ limit }}, {{ net }})))
{%- endmacro %}


{# Each limit on a net exposure: the stocks that it sums over, and the loading of one of them. #}
{% macro net_limits() -%}
    {{ return({
        'industry': ('(partition by review_id, industry)', 'side'),
        'sector': ('(partition by review_id, sector)', 'side'),
        'beta': ('(partition by review_id)', '(side * beta_gap)'),
    }) }}
{%- endmacro %}


{# The weight of a stock if those of its leg share equally what the frozen holdings leave. #}
{% macro equal_weight(is_held='weight > 0') -%}
    {%- set leg = '(partition by review_id, side)' -%}
    (1 - {{ indexhouse.exact_sum('if(is_frozen, weight, 0e0)', leg) }})
    / nullif(count_if({{ is_held }} and not is_frozen) over {{ leg }}, 0)
{%- endmacro %}


{# The sum of the squared loadings of the stocks that can move. An excess is shared by it. #}
{% macro loading_squares(loading, window, can_move) -%}
    greatest(1e-9, {{ indexhouse.steady(
        'sum(if(' ~ can_move ~ ', ' ~ loading ~ ' * ' ~ loading ~ ', 0e0)) over ' ~ window
    ) }})
{%- endmacro %}


{# A number as a whole count of `unit`s. Sums of integers are the same in any order. #}
{% macro in_units(expression, unit) -%}
    round(({{ expression }}) / {{ unit }})::bigint
{%- endmacro %}


{# One pass of Gauss-Jordan elimination on each review's `equations`: scales the pivot row to make
   its pivot 1, and clears the pivot column from every other row. #}
{% macro eliminate(equations, pivot) -%}
    select
        review_id,
        row_index,
        column_index,
        case
            when row_index = {{ pivot }} then scaled
            else cell - coalesce(in_pivot_column * scaled, 0)
        end as cell
    from (
        select
            *,
            max(case when column_index = {{ pivot }} then cell end)
                over (partition by review_id, row_index) as in_pivot_column,
            max(case when row_index = {{ pivot }} then cell end)
                over (partition by review_id, column_index)
            / max(case when row_index = {{ pivot }} and column_index = {{ pivot }} then cell end)
                over (partition by review_id) as scaled
        from {{ equations }}
    ) as lined_up
{%- endmacro %}


{# Whether `item` is one of the names in a parameter such as `NYSE|NASDAQ`. A missing item is not. #}
{% macro is_listed_in(item, names) -%}
    coalesce(instr(
        '|' || replace(upper({{ names }}), ' ', '') || '|',
        '|' || replace(upper({{ item }}), ' ', '') || '|'
    ) > 0, false)
{%- endmacro %}
