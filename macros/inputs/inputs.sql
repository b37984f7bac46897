{# One input as a query with every declared column: typed, spelled one way, defaults applied.
   An absent table gives no rows and an absent column gives nulls. For each column in `flagged`,
   `lacks_<column>` says that its default was applied. #}
{% macro input_table(name, with_origin=true, flagged=[]) -%}
    {%- set relation = input_relation(name) -%}
    {%- if not execute -%}
        {{ return('select 1 as parsed') }}
    {%- endif -%}
    {%- set columns = declared_inputs()[name].columns.values() | list -%}
    {%- set types = {'source_file': 'string', 'source_row': 'bigint'} -%}
    {%- for column in columns %}{% do types.update({column.name: column.data_type}) %}{% endfor -%}
    {%- set present = {} -%}
    {%- if relation is not none and (is_plan() or target.name == 'demo') -%}
        {%- for name in types %}{% do present.update({name: adapter.quote(name)}) %}{% endfor -%}
    {%- elif relation is not none -%}
        {%- for column in adapter.get_columns_in_relation(relation) -%}
            {%- do present.update({column.name | lower: adapter.quote(column.name)}) -%}
        {%- endfor -%}
    {%- endif -%}
    {%- set lines = [] -%}
    {%- for column in columns -%}
        {%- do lines.append(input_column(column, present) ~ ' as ' ~ column.name) -%}
    {%- endfor -%}
    {%- for name in flagged -%}
        {%- do lines.append(
            'coalesce(trim(' ~ present.get(name, 'null') ~ "::string), '') = '' as lacks_" ~ name
        ) -%}
    {%- endfor -%}
    {%- if with_origin -%}
        {%- do lines.append(present.get('source_file', 'null') ~ '::string as source_file') -%}
        {%- do lines.append(present.get('source_row', 'null') ~ '::bigint as source_row') -%}
    {%- endif -%}
select
        {{ lines | join(',\n        ') }}
    {%- if relation is none %}
    where false
    {%- elif target.name == 'demo' %}
    from (from {{ portable(relation) }} union all by name {{ rows_of(none, types) }})
    {%- else %}
    from {{ portable(relation) }}
    {%- endif %}
{%- endmacro %}


{# Where an input comes from: a model of the host project, the synthetic market, or the source.
   None when there is no such table. #}
{% macro input_relation(name) -%}
    {%- set declared = source('indexhouse_raw', name) -%}
    {%- set host_model = var('indexhouse_' ~ name ~ '_model', none) -%}
    {%- if host_model -%}
        {%- set relation = builtins.ref(*host_model.split('.', 1)) -%}
        {%- if execute and relation.is_cte -%}
            {{ exceptions.raise_compiler_error(
                'The model ' ~ host_model ~ ' supplies the input ' ~ name ~ ', but is ephemeral. '
                ~ 'Materialize it as a view or a table.') }}
        {%- endif -%}
        {{ return(relation) }}
    {%- elif target.name == 'demo' and name == 'index_definitions' -%}
        {%- set trial = source('indexhouse_loader', 'trial_definitions') -%}
        {{ return(trial if execute and (is_plan() or load_relation(trial)) else none) }}
    {%- elif target.name == 'demo' -%}
        {#- A ref must be known at parse time, before the declaration can be read. -#}
        {%- set generated = [
            'prices', 'securities', 'corporate_actions', 'shares', 'fundamentals',
            'security_metrics', 'universe_members', 'rates', 'fx_rates',
        ] -%}
        {{ return(ref('demo_' ~ name) if name in generated else none) }}
    {%- endif -%}
    {%- set found = declared if is_plan() or not execute else load_relation(declared) -%}
    {%- if found is none and var('indexhouse_' ~ name ~ '_table', none) -%}
        {{ exceptions.raise_compiler_error(
            'The var indexhouse_' ~ name ~ '_table names ' ~ declared ~ ', which does not exist. Correct the var.') }}
    {%- endif -%}
    {{ return(none if found is none else declared) }}
{%- endmacro %}


{# The tables of a source by name. For run time only. #}
{% macro declared_inputs(source_name='indexhouse_raw') -%}
    {%- set tables = {} -%}
    {%- for node in graph.sources.values()
        if node.package_name == 'indexhouse' and node.source_name == source_name -%}
        {%- do tables.update({node.name: node}) -%}
    {%- endfor -%}
    {{ return(tables) }}
{%- endmacro %}


{% macro input_column(column, present) -%}
    {%- set meta = column.config.meta -%}
    {%- set value = present.get(column.name, 'null') ~ '::' ~ column.data_type -%}
    {%- if column.name in present and ('values' in meta or 'others' in meta) -%}
        {%- set value = one_spelling("nullif(trim(" ~ value ~ "), '')", meta) -%}
    {%- elif column.name in present and column.name == 'currency' -%}
        {%- set value = indexhouse.currency_code(value) -%}
    {%- elif meta.get('absolute') -%}
        {%- set value = 'abs(' ~ value ~ ')' -%}
    {%- elif column.name in present and meta.get('usual_sign') -%}
        {%- set value = value ~ ' * case when sum(sign(' ~ value ~ ')) over () < 0 then -1 else 1 end' -%}
    {%- endif -%}
    {%- if 'default' in meta -%}
        coalesce({{ value }}, '{{ meta.default }}'::{{ column.data_type }})
    {%- elif 'default_column' in meta -%}
        coalesce({{ value }}, {{ present.get(meta.default_column, 'null') }}::{{ column.data_type }})
    {%- else -%}
        {{ value }}
    {%- endif -%}
{%- endmacro %}


{# The accepted value that a text spells, whatever its case and punctuation. #}
{% macro one_spelling(text, meta) -%}
    {%- set others = meta.get('others', 'kept') -%}
    {%- set unlisted = text if others == 'kept' else others ~ '(' ~ text ~ ')' -%}
    {%- if 'values' not in meta -%}
        {{ return(unlisted) }}
    {%- endif -%}
case
            when {{ text }} in ('{{ meta['values'] | join("', '") }}') then {{ text }}
    {%- for value, spellings in meta['values'].items() %}
            when {{ indexhouse.letters_of(text) }} in (
        {%- for spelling in [value] + spellings -%}
            '{{ modules.re.sub('[\\W_]', '', spelling | lower) }}'{{ ', ' if not loop.last }}
        {%- endfor %}) then '{{ value }}'
    {%- endfor %}
            else {{ unlisted }}
        end
{%- endmacro %}
