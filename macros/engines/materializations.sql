{# Leaner DuckDB versions of dbt's own materializations. `create or replace` is atomic there, so
   no temporary and backup relations are needed, and most of a small model's time goes with them.
   dbt ignores these when the project is installed as a package. #}

{% materialization table, adapter='duckdb' %}
    {%- set relation = this.incorporate(type='table') -%}
    {%- if config.get('contract').enforced -%}
        {%- do get_assert_columns_equivalent(compiled_code) -%}
        {%- set statements -%}
            create or replace table {{ relation }} {{ get_table_columns_and_constraints() }};
            insert into {{ relation }} by name ({{ '\n' ~ compiled_code ~ '\n' }})
        {%- endset -%}
    {%- else -%}
        {%- set statements -%}
            create or replace table {{ relation }} as ({{ '\n' ~ compiled_code ~ '\n' }})
        {%- endset -%}
    {%- endif -%}
    {{ return(replace_relation(relation, statements, pre_hooks, post_hooks)) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {%- set relation = this.incorporate(type='view') -%}
    {%- if config.get('contract').enforced -%}
        {%- do get_assert_columns_equivalent(compiled_code) -%}
    {%- endif -%}
    {%- set statements -%}
        create or replace view {{ relation }} as ({{ '\n' ~ compiled_code ~ '\n' }})
    {%- endset -%}
    {{ return(replace_relation(relation, statements, pre_hooks, post_hooks)) }}
{% endmaterialization %}


{# DuckDB reads the file itself, as text, and casts each column to its declared type. #}
{% materialization seed, adapter='duckdb' %}
    {%- set relation = this.incorporate(type='table') -%}
    {%- set statements -%}
        create or replace table {{ relation }} as
        from read_csv(
            '{{ adapter.get_seed_file_path(model) | replace("'", "''") }}',
            header = true, delim = ',', quote = '"', escape = '"', skip = 0, comment = '',
            hive_partitioning = false, all_varchar = true
            {%- if config.get('column_types') %}, types = {{ config.get('column_types') }}{% endif %}
        )
    {%- endset -%}
    {%- do store_result('agate_table', response='OK') -%}
    {{ return(replace_relation(relation, statements, pre_hooks, post_hooks)) }}
{% endmaterialization %}


{% macro replace_relation(relation, statements, before, after) -%}
    {%- set existing = load_cached_relation(relation) -%}
    {%- for inside in [false, true] if before %}{% do run_hooks(before, inside) %}{% endfor -%}
    {%- if existing is not none and existing.type != relation.type -%}
        {%- do adapter.drop_relation(existing) -%}
    {%- endif -%}
    {%- call statement('main') %}{{ statements }}{% endcall -%}
    {%- if after %}{% do run_hooks(after) %}{% endif -%}
    {%- if config.get('grants') %}{% do apply_grants(relation, config.get('grants')) %}{% endif -%}
    {%- if config.get('persist_docs') %}{% do persist_docs(relation, model) %}{% endif -%}
    {%- do adapter.commit() -%}
    {%- if after %}{% do run_hooks(after, inside_transaction=false) %}{% endif -%}
    {{ return({'relations': [relation]}) }}
{%- endmacro %}
