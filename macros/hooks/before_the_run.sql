{# What dbt does before it runs any of the package's nodes. A host's other runs are left alone, and
   the command's plan has no hooks. #}
{% macro before_the_run() -%}
    {%- if execute and not indexhouse.is_plan() and indexhouse.own_nodes(selected_resources) -%}
        {%- do indexhouse.check_engine() -%}
        {%- do indexhouse.check_vars() -%}
        {%- do indexhouse.record_earlier_reviews() if flags.WHICH in ('build', 'run', 'seed') -%}
    {%- endif -%}
{%- endmacro %}


{% macro own_nodes(unique_ids) -%}
    {%- set found = [] -%}
    {%- for unique_id in unique_ids if unique_id.split('.')[1] == 'indexhouse' -%}
        {%- do found.append(unique_id) -%}
    {%- endfor -%}
    {{ return(found) }}
{%- endmacro %}


{% macro check_engine() -%}
    {%- if target.type not in ('duckdb', 'spark') -%}
        {{ exceptions.raise_compiler_error(
            'Indexhouse runs on the adapters duckdb and spark, and the target ' ~ target.name ~ ' uses '
            ~ target.type ~ '. Choose another target, or add --exclude package:indexhouse.') }}
    {%- elif target.type == 'duckdb' -%}
        {%- set version = run_query('select version()').rows[0][0] -%}
        {%- if modules.re.findall('[0-9]+', version)[:3] | map('int') | list < [2, 0, 1] -%}
            {{ exceptions.raise_compiler_error(
                'Indexhouse needs DuckDB 2.0.1 or later, and this is ' ~ version ~ ', on which its '
                ~ 'capping never finishes. Upgrade it with: pip install "duckdb>=2.0.1"') }}
        {%- endif -%}
    {%- endif -%}
{%- endmacro %}


{# dbt passes over a var that nothing reads, so a slip in one would quietly leave an input out. #}
{% macro check_vars() -%}
    {%- set known = [] -%}
    {%- for name in ['database', 'schema', 'schema_prefix', 'capping_passes', 'rulebooks', 'plan', 'one_currency'] -%}
        {%- do known.append('indexhouse_' ~ name) -%}
    {%- endfor -%}
    {%- for name in indexhouse.declared_inputs() -%}
        {%- do known.extend(['indexhouse_' ~ name ~ '_table', 'indexhouse_' ~ name ~ '_model']) -%}
    {%- endfor -%}
    {%- set in_project = adapter.config.vars.to_dict() -%}
    {%- set seen = adapter.config.cli_vars | list + in_project | list + in_project.get('indexhouse', {}) | list -%}
    {%- for name in seen if (name | lower).startswith('indexhouse_') and name not in known and name != project_name -%}
        {{ exceptions.raise_compiler_error(
            'Indexhouse has no var ' ~ name ~ '. The nearest is ' ~ indexhouse.nearest(name, known) ~ '.') }}
    {%- endfor -%}
    {%- for scope, given in in_project.items() if given is mapping -%}
        {%- for name in given if (name | lower).startswith('indexhouse_') and name not in seen -%}
            {{ exceptions.raise_compiler_error(
                'The var ' ~ name ~ ' is under ' ~ scope ~ ', where Indexhouse cannot see it. Put '
                ~ indexhouse.nearest(name, known) ~ ' directly under vars.') }}
        {%- endfor -%}
    {%- endfor -%}
    {%- set families = indexhouse.named_families() or [] -%}
    {%- for name in (modules.re.findall('[^ ,]+', families) if families is string else families) if name not in indexhouse.all_families() -%}
        {{ exceptions.raise_compiler_error(
            'The var families names ' ~ name ~ ', which is not a family. The nearest is '
            ~ indexhouse.nearest(name, indexhouse.all_families()) ~ '.') }}
    {%- endfor -%}
{%- endmacro %}


{# Of the `words`, the one that has most of the pairs of letters in `text`, and then the shortest. #}
{% macro nearest(text, words) -%}
    {%- set pairs, scored = modules.re.findall('(?=(..))', text | string | lower), [] -%}
    {%- for word in words -%}
        {%- do scored.append((pairs | reject('in', word) | list | length, word | length, word)) -%}
    {%- endfor -%}
    {{ return((scored | min)[2]) }}
{%- endmacro %}


{# Before format version 3, only the marts had the reviews, and this run will replace them. The
   command does the same as it copies the record. #}
{% macro record_earlier_reviews() -%}
    {%- set found = {} -%}
    {%- for name in ['record_reviews', 'record_builds', 'fct_target_weights', 'dim_indices'] -%}
        {%- set node = graph.nodes.get('model.indexhouse.' ~ name) -%}
        {%- do found.update({name: node and adapter.get_relation(node.database, node.schema, node.alias)}) -%}
    {%- endfor -%}
    {%- set node = graph.nodes.get('model.indexhouse.record_reviews') -%}
    {%- if node and not found.record_reviews and found.record_builds and found.fct_target_weights and found.dim_indices -%}
        {%- set table = api.Relation.create(node.database, node.schema, node.alias, type='table') -%}
        {%- set earlier -%}
            select build_id, is_synthetic, strategy_id, portfolio_id, effective_date, weight_date,
                security_id, weight, null::string as reason
            from {{ found.fct_target_weights }}
            cross join (select * from {{ found.record_builds }} order by build_id desc limit 1)
            where strategy_id in (select strategy_id from {{ found.dim_indices }} where family <> 'baskets')
        {%- endset -%}
        {%- do run_query('create table ' ~ table ~ (' using parquet' if target.type == 'spark') ~ ' as ' ~ earlier) -%}
        {%- do adapter.cache_added(table) -%}
    {%- endif -%}
{%- endmacro %}
