{# The families that follow a rulebook. dbt must know them before it can read their seed. #}
{% macro rulebook_families() -%}
    {{ return(var('indexhouse_rulebooks') | list) }}
{%- endmacro %}


{% macro all_families() -%}
    {{ return(indexhouse.rulebook_families() + ['rules', 'baskets']) }}
{%- endmacro %}


{# The families that this run of dbt is cut down to, by the var or by a selector, or none. While
   dbt parses, every family counts, so that the graph is the same for any value. #}
{% macro named_families() -%}
    {%- set selector = project_name == 'indexhouse' and invocation_args_dict.get('selector') -%}
    {%- set selected = [selector] if selector in indexhouse.all_families() else none -%}
    {{ return(var('families', selected) if execute else none) }}
{%- endmacro %}


{% macro requested_families() -%}
    {%- set named, known = indexhouse.named_families(), indexhouse.all_families() -%}
    {{ return(known if named is none else known | select('in', named) | list) }}
{%- endmacro %}


{# The `columns` of a model with a tag that dbt may have been told to exclude: a family, `selection`,
   `payments` or `factors`. There are no rows if the run asks for no family that needs the tag. #}
{% macro if_built(tag, model_name, columns) -%}
    {%- set needed_by = {
        'selection': indexhouse.rulebook_families() + ['rules'],
        'payments': ['strataquant', 'hedged_dividend'],
        'factors': ['dqm', 'market_neutral', 'rules'],
    }.get(tag, [tag]) -%}
    {%- set is_needed = indexhouse.requested_families() | select('in', needed_by) | list -%}
    ({{ indexhouse.rows_of(ref(model_name) if is_needed else none, columns) }})
{%- endmacro %}


{# The rows of one model or seed of each family, with a column `family`.
   `pattern` is its name with {} for the family; `columns` maps each name to its type. #}
{% macro union_families(pattern, columns, with_rules=true) -%}
    {%- for family in indexhouse.rulebook_families() + (['rules'] if with_rules else []) %}
    select
        '{{ family }}' as family
        {%- for name, type in columns.items() %},
        {{ name }}::{{ type }} as {{ name }}
        {%- endfor %}
    from {{ indexhouse.if_built(family, pattern.replace('{}', family), columns) }} as own
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{%- endmacro %}


{# The `columns` of a relation, which maps each name to its type. No rows if there is none.
   Those in `absent` are null. #}
{% macro rows_of(relation, columns, absent=[]) -%}
    select {% for name, type in columns.items() -%}
        {{ name if relation and name not in absent else 'null::' ~ type ~ ' as ' ~ name }}{{ ', ' if not loop.last }}
    {%- endfor %} {{ 'from ' ~ relation if relation else 'where false' }}
{%- endmacro %}


{# The value, comparison and threshold of each step, from its check: 'a >= b', or 'a' alone. #}
{% macro step_columns(rule, checks) -%}
    {% for column, pattern in {'value': '%s', 'comparison': "'%s'", 'threshold': '%s'}.items() %}
    {%- set place = loop.index0 %}
    case {{ rule }}
        {%- for name, check in checks.items() if check.split() | length > place %}
        when '{{ name }}' then {{ pattern % check.split()[place] }}
        {%- endfor %}
    end as {{ column }}{{ '' if loop.last else ',' }}
    {%- endfor %}
{%- endmacro %}
