{# The most overlays and blends that may rest on each other, and the most `top`
   screens of a definition. #}
{% macro deepest_allowed() -%}
    {{ return(20) }}
{%- endmacro %}


{# CTEs, the last called `name`: the rows of the CTE `start` after a step is repeated on them.

   The caller is the step. Given two names, it writes CTEs that read the first and end in the second,
   with the columns of `start` and the column `pass`, which it raises by 1. `start` has pass 0.

   DuckDB plans the step once, and repeats it `count` times, which may be a column of the rows.
   Spark allows no window in a recursive term, so there the step is written out `written` times. #}
{% macro repeated(name, start, count, written) -%}
{%- if target.type == 'duckdb' -%}
{{ name }} as (
with recursive passes as (
select * from {{ start }}
union all (
with before_pass as (
    select * from passes
    where pass < {{ count }}
),

{{ caller('before_pass', 'after_pass') }}

select * from after_pass
))

select * from passes
where pass = {{ count }}
)
{%- else -%}
{%- for number in range(1, written + 1) %}
{{ caller(start if loop.first else name ~ '_' ~ (number - 1), name ~ '_' ~ number) }},
{% endfor %}
{{ name }} as (select * from {{ name ~ '_' ~ written if written else start }})
{%- endif -%}
{%- endmacro %}


{# A CTE called `name`: the rows of the query `start`, and those of every pass of a step until one
   gives none. The caller is the step, as for `repeated`, but it can read no CTE from outside.

   Spark cannot write out passes whose number is unknown. There each is a statement that adds its
   rows to a table beside the model, and dbt runs those before the model's own. #}
{% macro repeated_until_empty(name, start) -%}
{%- set step = caller('before_pass', 'after_pass') -%}
{%- if target.type == 'duckdb' -%}
{{ name }} as (
with recursive passes as (
{{ start }}
union all (
with before_pass as (select * from passes),
{{ step }}
select * from after_pass
))

select * from passes
)
{%- else -%}
    {%- set passes = this.incorporate(path={'identifier': this.identifier ~ '_passes'}) -%}
    {%- if execute and flags.WHICH in ('build', 'run', 'retry') -%}
        {%- do run_query('drop table if exists ' ~ passes) -%}
        {%- do run_query('create table ' ~ passes ~ ' as select 0 as turn, * from (' ~ start ~ ')') -%}
        {%- for turn in range(100000) -%}
            {%- set rows = ' from ' ~ passes ~ ' where turn = ' ~ turn -%}
            {%- if not run_query('select 1' ~ rows ~ ' limit 1').rows %}{% break %}{% endif -%}
            {%- do run_query(
                'insert into ' ~ passes ~ ' with before_pass as (select * except (turn)' ~ rows ~ '),'
                ~ step ~ ' select ' ~ (turn + 1) ~ ', * from after_pass'
            ) -%}
        {%- endfor -%}
    {%- endif -%}
{{ name }} as (select * except (turn) from {{ passes }})
{%- endif -%}
{%- endmacro %}


{# A select list of the `columns`, which maps each name to its type. Those in `named` come from the
   rows, those given as keywords have that value, and the rest are null. #}
{% macro padded(columns, named) -%}
    {%- for name, type in columns.items() -%}
        {{ kwargs.get(name, name if name in named else 'null') }}::{{ type }} as {{ name }}
        {{- ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# The passes to write out on Spark, whose analyzer cannot take all that are allowed: the greatest
   value in a column of a model that is already built. #}
{% macro passes_needed(model_name, column) -%}
    {%- set relation = ref(model_name) -%}
    {%- if target.type == 'duckdb' or not execute or relation is string or relation.is_cte
        or not load_relation(relation) -%}
        {{ return(2) }}
    {%- endif -%}
    {%- set found = run_query('select greatest(1, max(' ~ column ~ ')) from ' ~ relation) -%}
    {{ return([found.rows[0][0] | int, indexhouse.deepest_allowed()] | min) }}
{%- endmacro %}


{# The rows that one pass should take. DuckDB cannot spill those, and Spark pays for each pass. #}
{% macro rows_at_once() -%}
    {{ '2e6' if target.type == 'duckdb' else '1e15' }}
{%- endmacro %}
