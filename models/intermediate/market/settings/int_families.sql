-- One row per family.
-- A family is skipped when it is not asked for, or when an input that it needs has no rows.

with inputs as (
    {% for input in [
        'securities', 'shares', 'fundamentals', 'corporate_actions', 'rates', 'baskets',
        'index_definitions',
    ] %}
    select
        '{{ input }}' as input_table,
        count(*) as row_count
    from {{ ref('stg_' ~ input) }}
    {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    families.family,
    families.allows_decisions,
    families.family in (
        {% for family in requested_rulebooks(with_rules=true) %}
        '{{ family }}',
        {% endfor %}
        '{{ 'baskets' if is_requested('baskets') }}'
    ) as is_requested,
    max(absent.input_table) as missing_input
from {{ ref('families') }} as families
left join inputs as absent
    on absent.row_count = 0
    and contains(' ' || families.required_inputs || ' ', ' ' || absent.input_table || ' ')
group by families.family, families.allows_decisions
