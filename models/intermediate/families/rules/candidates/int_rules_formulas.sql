-- One row per request for a named formula and eligible stock that has a value.
-- Each pass works out the operations of one depth, and hands the results to those that take them.
-- A batch's leaves come in at its first pass, and one empty row keeps the passes going.
-- A result beyond 1e150 is missing. Peers are one class of each company, chosen without regard to
-- formulas. In a review that only weights again, a held class that has become the less liquid one
-- is compared with those same peers.

{{ config(tags='formulas') }}

{% set own, forgiving = own_operations(), forgiving_operations() %}

{% set clock %}
select
    null::int as request_id,
    null::string as security_id,
    null::int as slot,
    max(first_pass) + 1 as due,
    null::boolean as is_counted,
    null::double as value,
    0 as pass
from {{ ref('int_rules_operands') }}
{% endset %}

with {% call(before, after) repeated_until_empty('operands', clock) %}
leaves as (
    select * from {{ ref('int_rules_operands') }}
    where is_leaf and first_pass = (select max(clock.pass) from {{ before }} as clock)
),

gathered as (
    select
        request_id,
        security_id,
        pass,
        is_counted,
        {% for name in 'abc' %}
        max(case when slot = {{ loop.index }} then value end) as {{ name }},
        {% endfor %}
        min(value) as lowest,
        max(value) as highest,
        avg(value) as average,
        min_by(value, case when value is not null then slot end) as earliest,
        count(value) = count(*) as is_complete,
        -- The second operand of a function over peers is its `where`.
        not max(slot = 2 and coalesce(value, 0e0) = 0e0) as is_peer
    from {{ before }}
    where due = pass and slot is not null
    group by request_id, security_id, pass, is_counted
),

tasks as (
    select
        gathered.*,
        requests.operation,
        requests.constant,
        case when gathered.is_counted then gathered.a end as x
    from gathered
    inner join {{ ref('int_measure_requests') }} as requests
        on gathered.request_id = requests.request_id and requests.kind = 'operation'
),

{% for place, operations in peer_operations() %}
placed_{{ loop.index }} as (
    select
        request_id,
        security_id,
        pass,
        is_counted,
        operation,
        constant,
        a,
        x,
        c,
        {{ place }} as place,
        {{ 0 if loop.first else 'count(x) over (partition by request_id, c)' }} as peer_count
    from tasks
    where is_peer and operation in {{ texts(operations) }}
),
{% endfor %}

results as (
    {% for _, operations in peer_operations() %}
    select
        request_id,
        security_id,
        pass,
        is_counted,
        case operation
            {% for name, result in operations.items() %}
            when '{{ name }}' then ({{ result }})
            {% endfor %}
        end as value
    from placed_{{ loop.index }}
    window peers as (partition by request_id, c)
    union all
    {% endfor %}
    select
        request_id,
        security_id,
        pass,
        is_counted,
        case
            {% for name, result in forgiving.items() %}
            when operation = '{{ name }}' then ({{ result }})
            {% endfor %}
            when not is_complete then null
            {% for name, result in own.items() %}
            when operation = '{{ name }}' then ({{ result }})
            {% endfor %}
        end as value
    from tasks
    where not is_peer or operation in {{ texts(own | list + forgiving | list) }}
),

{{ after }} as (
    select
        takers.request_id,
        results.security_id,
        takers.slot,
        takers.due,
        results.is_counted,
        {{ if_defined('results.value') }} as value,
        results.pass + 1 as pass
    from results
    inner join {{ ref('int_rules_operands') }} as takers on results.request_id = takers.operand_id
    union all
    select
        request_id,
        security_id,
        slot,
        due,
        is_counted,
        value,
        pass + 1 as pass
    from {{ before }}
    where due > pass
    union all
    {{ leaf_values('leaves') }}
)
{%- endcall %}

select
    request_id,
    security_id,
    value,
    {{ steady('value') }} as steady_value
from operands
where due = 0 and value is not null
