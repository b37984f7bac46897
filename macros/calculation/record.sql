{% macro indexhouse_version() -%}
    {{ return('0.3.0') }}
{%- endmacro %}


{# Raise this when an older program could no longer read the record or add to it. #}
{% macro format_version() -%}
    {{ return(3) }}
{%- endmacro %}


{# The build that this run of dbt began. No rows when the run left record_builds out, so that
   nothing is ever added to an earlier build. #}
{% macro current_build() -%}
    select * from {{ ref('record_builds') }}
    where invocation_id = {{ indexhouse.option('invocation_id') }}
{%- endmacro %}


{# A table of the record as earlier builds left it, with `columns`. The record comes last in the
   graph, so it is looked up without a ref. Under dbt it gains a new column only then, so one that it
   still lacks is null. #}
{% macro recorded(model_name, columns) -%}
    {%- set node = graph.nodes['model.indexhouse.' ~ model_name] if execute else none -%}
    {%- set find = api.Relation.create if indexhouse.is_plan() else adapter.get_relation -%}
    {%- set relation = node and find(node.database, node.schema, node.alias) -%}
    {%- set absent = [] -%}
    {%- if relation and not indexhouse.is_plan() -%}
        {%- set present = adapter.get_columns_in_relation(relation) | map(attribute='name') | map('lower') | list -%}
        {%- do absent.extend(columns | reject('in', present)) -%}
    {%- endif -%}
    {{ indexhouse.rows_of(relation and indexhouse.portable(relation), columns, absent) }}
{%- endmacro %}


{# The levels of this kind of market that stand: neither restated nor withdrawn. #}
{% macro standing_levels() -%}
    select * from (
        select * from ({{ indexhouse.recorded('record_levels', {
            'build_id': 'int', 'is_synthetic': 'boolean', 'index_id': 'string',
            'trade_date': 'date', 'level': 'double',
        }) }}) as versions
        where is_synthetic = {{ indexhouse.option('synthetic') }}
        qualify row_number() over (partition by index_id, trade_date order by build_id desc) = 1
    ) as latest
    where level is not null
{%- endmacro %}


{# The members of the reviews of this kind of market that stand: neither changed nor withdrawn. #}
{% macro standing_reviews(more_columns={}) -%}
    select * from (
        select * from ({{ indexhouse.recorded('record_reviews', dict({
            'build_id': 'int', 'is_synthetic': 'boolean', 'strategy_id': 'string',
            'portfolio_id': 'string', 'effective_date': 'date', 'weight_date': 'date',
            'security_id': 'string', 'weight': 'double',
        }, **more_columns)) }}) as versions
        where is_synthetic = {{ indexhouse.option('synthetic') }}
        qualify build_id = max(build_id) over (partition by portfolio_id, effective_date)
    ) as latest
    where security_id is not null
{%- endmacro %}


{# Whether no earlier build has published a level after a date. #}
{% macro is_unpublished_after(date) -%}
    {{ date }} >= (
        select max_by(builds.last_date, builds.build_id) from ({{ indexhouse.recorded('record_builds', {
            'build_id': 'int', 'is_synthetic': 'boolean', 'last_date': 'date',
        }) }}) as builds
        where builds.is_synthetic = {{ indexhouse.option('synthetic') }}
    )
{%- endmacro %}


{# The recorded reviews that this build would change, with `columns`. #}
{% macro review_differences(columns={}) -%}
    {{ indexhouse.if_built('selection', 'int_review_differences', dict(
        portfolio_id='string', effective_date='date', **columns
    )) }}
{%- endmacro %}


{% macro refills() -%}
    {{ indexhouse.if_built('dqm', 'int_dqm_refills', {
        'portfolio_id': 'string', 'effective_date': 'date', 'security_id': 'string',
        'replacement_id': 'string',
    }) }}
{%- endmacro %}


{# The `members` of recorded reviews, with `columns` beside their keys and weights. Where a rulebook
   fixes its count, one that is gone gives its place to the next rank, or else its weight to the rest. #}
{% macro refilled(members, columns=[]) -%}
    select
        portfolio_id,
        effective_date,
        {% for column in columns %}members.{{ column }}, {% endfor %}
        coalesce(refills.replacement_id, members.security_id) as security_id,
        members.weight / (1 - coalesce(unfilled.weight, 0)) as weight
    from {{ members }} as members
    left join {{ indexhouse.refills() }} as refills using (portfolio_id, effective_date, security_id)
    left join (
        select portfolio_id, effective_date, sum(members.weight) as weight
        from {{ members }} as members
        inner join {{ indexhouse.refills() }} as refills
            using (portfolio_id, effective_date, security_id)
        where refills.replacement_id is null
        group by portfolio_id, effective_date
    ) as unfilled using (portfolio_id, effective_date)
    where refills.security_id is null or refills.replacement_id is not null
{%- endmacro %}


{# The rows of int_fixed_reviews that take the place of a selection. A kept review that the rules
   would give anyway replaces nothing. #}
{% macro replacing_members() -%}
    select * from (
        {{ indexhouse.refilled(ref('int_fixed_reviews'), ['strategy_id', 'reason', 'is_kept']) }}
    ) as fixed
    where not fixed.is_kept or exists (
        select 1 from {{ indexhouse.review_differences() }} as differences
        where differences.portfolio_id = fixed.portfolio_id
            and differences.effective_date = fixed.effective_date
    )
{%- endmacro %}


{# The rows of `relation` whose review is not fixed. A fixed one need not be possible by the rules. #}
{% macro unfixed(relation) -%}
    (
        select * from {{ relation }} as selected
        where not exists (
            select 1 from {{ ref('int_fixed_reviews') }} as fixed
            where fixed.strategy_id = selected.strategy_id
                and fixed.effective_date = selected.effective_date
        )
    )
{%- endmacro %}


{% macro is_restated(level, standing) -%}
    abs({{ level }} - {{ standing }}) > 1e-11 * abs({{ standing }})
{%- endmacro %}


{# A table that the command hands over. It has no rows when dbt is run directly. #}
{% macro handed_over(name) -%}
    {%- set relation = source('indexhouse_loader', name) -%}
    {%- set columns = {} if execute else {'parsed': 'int'} -%}
    {%- for column in (indexhouse.declared_inputs('indexhouse_loader')[name].columns.values() if execute else []) -%}
        {%- do columns.update({column.name: column.data_type}) -%}
    {%- endfor -%}
    {%- set is_there = execute
        and (indexhouse.is_plan() or (var('project_sha256', none) and load_relation(relation))) -%}
    {{ indexhouse.rows_of(indexhouse.portable(relation) if is_there else none, columns) }}
{%- endmacro %}


{# The standing levels, with whether this run withdraws each. No rows unless it withdraws any. #}
{% macro levels_under_withdrawal() -%}
    select
        standing.*,
        standing.trade_date > withdrawal.after_date
        and coalesce(standing.index_id = withdrawal.index_id, true) as is_withdrawn
    from ({{ indexhouse.handed_over('withdrawal') }}) as withdrawal
    cross join ({{ indexhouse.standing_levels() }}) as standing
{%- endmacro %}


{# A condition on the rows of `levels`. A withdrawal publishes nothing: it keeps only the levels
   that stand and that it does not name. #}
{% macro is_not_withdrawn(levels) -%}
    not exists (select 1 from ({{ indexhouse.handed_over('withdrawal') }}) as withdrawal)
    or exists (
        select 1 from ({{ indexhouse.levels_under_withdrawal() }}) as kept
        where kept.index_id = {{ levels }}.index_id and kept.trade_date = {{ levels }}.trade_date
            and not kept.is_withdrawn
    )
{%- endmacro %}


{# The members of the reviews that have caps, each with its factor. #}
{% macro capping_factors() -%}
    {{ indexhouse.if_built('selection', 'int_capping_factors', {
        'portfolio_id': 'string', 'effective_date': 'date', 'security_id': 'string',
        'capping_factor': 'double',
    }) }}
{%- endmacro %}
