{# A query for the `operands`, rows of int_rules_operands that need no other: a measure, a number, a
   group or a test of a field. Every eligible stock has a row, and a group is a number.
   A reweighting keeps every class of a company eligible, but counts only the first as a peer. #}
{% macro leaf_values(operands) -%}
    {%- set stocks %}(
        select
            leaves.*, stocks.security_id, stocks.reference_date,
            leaves.counts_all_classes or stocks.class_rank = 1 as is_counted
        from {{ operands }} as leaves
        inner join {{ ref('int_rules_universe') }} as stocks using (strategy_id, effective_date)
    ){% endset -%}
    select
        leaves.request_id, leaves.security_id, leaves.slot, leaves.due, leaves.is_counted,
        {{ indexhouse.if_defined('coalesce(leaves.constant, measures.value)') }} as value,
        leaves.first_pass + 1 as pass
    from {{ stocks }} as leaves
    left join (
        select * from {{ ref('int_measure_values') }}
        where request_id in (select operand_id from {{ operands }})
    ) as measures
        on leaves.operand_id = measures.request_id and leaves.security_id = measures.security_id
    where leaves.field is null
    union all
    select
        leaves.request_id, leaves.security_id, leaves.slot, leaves.due, leaves.is_counted,
        if(leaves.listed is null, fields.value_number, (fields.value = leaves.listed)::int)::double,
        leaves.first_pass + 1 as pass
    from {{ stocks }} as leaves
    {{ indexhouse.join_field('fields', 'leaves.field', 'leaves') }}
    where leaves.field is not null
{%- endmacro %}


{# The SQL of each operation of a formula. `a`, `b` and `c` are a stock's first three operands. #}

{# Those that need only the stock's own operands, and every one of them. #}
{% macro own_operations() -%}
    {%- set compared = indexhouse.steady('a') ~ ' %s ' ~ indexhouse.steady('b') -%}
    {{ return({
        'add': 'a + b',
        'subtract': 'a - b',
        'multiply': 'a * b',
        'divide': 'a / nullif(b, 0e0)',
        'power': 'if(a > 0e0 or (a = 0e0 and b >= 0e0) or (a < 0e0 and b % 1e0 = 0e0), pow(a, b), null)',
        'negate': '-a',
        'abs': 'abs(a)',
        'log': 'if(a > 0e0, ln(a), null)',
        'sqrt': 'if(a >= 0e0, sqrt(a), null)',
        'min': 'lowest',
        'max': 'highest',
        'clamp': 'least(greatest(a, b), c)',
        'less': indexhouse.one_if(compared % '<'),
        'at_most': indexhouse.one_if(compared % '<='),
        'greater': indexhouse.one_if(compared % '>'),
        'at_least': indexhouse.one_if(compared % '>='),
        'equal': indexhouse.one_if(compared % '='),
        'unequal': indexhouse.one_if(compared % '<>'),
        'and': indexhouse.one_if('a <> 0e0 and b <> 0e0'),
        'or': indexhouse.one_if('a <> 0e0 or b <> 0e0'),
        'not': indexhouse.one_if('a = 0e0'),
    }) }}
{%- endmacro %}


{# Those that can do without some. #}
{% macro forgiving_operations() -%}
    {{ return({
        'if': 'case when a <> 0e0 then b when a = 0e0 then c end',
        'mean': 'average',
        'coalesce': 'earliest',
    }) }}
{%- endmacro %}


{# Those over the window `peers`, in sets by the `place` that they need, so that none is sorted for
   another's sake. `a` is the value of a stock that passes `where`, and `x` the same if it counts. #}
{% macro peer_operations() -%}
    {%- set size = 'greatest(1e0, max(abs(x)) over peers)' -%}
    {%- set order = ' over (partition by request_id, c order by %s nulls last)' -%}
    {{ return([
        ('0', {
            'z': 'if(max(x) over peers - min(x) over peers < 1e-12 * ' ~ size ~ ', 0e0 * a,'
                ~ ' (a - avg(x) over peers) / nullif(stddev_pop(x) over peers, 0e0))',
            'total': 'sum(x) over peers',
            'share': 'a / nullif(sum(x) over peers, 0e0)',
        }),
        ('count(x)' ~ order % indexhouse.steady('a'), {
            'rank': 'if(a is null or peer_count = 0, null, peer_count + 1e0 - place)',
            'percentile': 'if(a is null, null, place / nullif(peer_count, 0))',
        }),
        ('row_number()' ~ order % 'x', {
            'median': indexhouse.peer_quantile('5e-1'),
            'winsorise': 'if(a is null or peer_count = 0, null, least(greatest(a, %s), %s))' % (
                indexhouse.peer_quantile('constant'), indexhouse.peer_quantile('(1e0 - constant)')
            ),
        }),
    ]) }}
{%- endmacro %}


{# By linear interpolation: the two values around the quantile count by their nearness to it. #}
{% macro peer_quantile(share) -%}
    sum(x * greatest(0e0, 1e0 - abs(place - 1e0 - {{ share }} * (peer_count - 1e0)))) over peers
{%- endmacro %}


{% macro one_if(condition) -%}
    if({{ condition }}, 1e0, 0e0)
{%- endmacro %}


{# Missing unless it is a number whose square is one too. #}
{% macro if_defined(value) -%}
    case when abs({{ value }}) <= 1e150 then {{ value }} end
{%- endmacro %}
