{# The families that follow a rulebook. dbt must know them before it can read their seed. #}
{% macro rulebook_families() -%}
    {{ return(var('indexhouse_rulebooks') | list) }}
{%- endmacro %}


{% macro all_families() -%}
    {{ return(indexhouse.rulebook_families() + ['rules', 'baskets']) }}
{%- endmacro %}


{# The families that this run is cut down to, by the var or by a selector, or none. While dbt
   parses, every family counts, so that the graph is the same for any value. #}
{% macro named_families() -%}
    {%- set known = indexhouse.all_families() -%}
    {%- set selector = project_name == 'indexhouse' and invocation_args_dict.get('selector') -%}
    {{ return(var('families', [selector] if selector in known else none) if execute else none) }}
{%- endmacro %}


{% macro is_requested(family) -%}
    {%- set named = indexhouse.named_families() -%}
    {{ return(named is none or family in named) }}
{%- endmacro %}


{# The requested rulebooks, and `with_rules` the family of definitions if it is requested too. #}
{% macro requested_rulebooks(with_rules=false) -%}
    {%- set requested = [] -%}
    {%- for family in indexhouse.rulebook_families() + (['rules'] if with_rules else [])
        if indexhouse.is_requested(family) -%}
        {%- do requested.append(family) -%}
    {%- endfor -%}
    {{ return(requested) }}
{%- endmacro %}


{# The rows of one model or seed of each requested family, with a column `family`.
   `pattern` is its name with {} for the family; `columns` maps each name to its type. #}
{% macro union_families(pattern, columns, with_rules=true) -%}
    select
        null::string as family
        {%- for name, type in columns.items() %},
        null::{{ type }} as {{ name }}
        {%- endfor %}
    where false
    {%- for family in indexhouse.requested_rulebooks(with_rules) %}
    union all
    select
        '{{ family }}'
        {%- for name, type in columns.items() %},
        {{ name }}::{{ type }}
        {%- endfor %}
    from {{ ref(pattern.replace('{}', family)) }}
    {%- endfor %}
{%- endmacro %}


{# A model of the selection layer, or an empty stand-in with `columns` when only baskets run. With
   `family`, the stand-in serves unless that family runs. #}
{% macro if_selecting(model_name, columns, family=none) -%}
    {%- set relation = ref(model_name) -%}
    {%- if (indexhouse.is_requested(family) if family else indexhouse.requested_rulebooks(true)) -%}
        {{ relation }}
    {%- else -%}
        ({{ indexhouse.rows_of(none, columns) }})
    {%- endif -%}
{%- endmacro %}


{# Whether the models with this tag run. The command lists in the var `indexhouse_left_out` those
   that the inputs of a build have no use for. A unit test is given none of them. #}
{% macro is_built(tag) -%}
    {%- set is_unit_test = execute and model.resource_type == 'unit_test' -%}
    {{ return(not is_unit_test and not (execute and tag in var('indexhouse_left_out', []))) }}
{%- endmacro %}


{# A model with this tag, or an empty stand-in with `columns` if it is left out. #}
{% macro unless_left_out(tag, model_name, columns) -%}
    {{ ref(model_name) if indexhouse.is_built(tag) else '(' ~ indexhouse.rows_of(none, columns) ~ ')' }}
{%- endmacro %}


{# The `columns` of a relation, which maps each name to its type. No rows if there is none. #}
{% macro rows_of(relation, columns) -%}
    select {% for name, type in columns.items() -%}
        {{ name if relation else 'null::' ~ type ~ ' as ' ~ name }}{{ ', ' if not loop.last }}
    {%- endfor %} {{ 'from ' ~ relation if relation else 'where false' }}
{%- endmacro %}
