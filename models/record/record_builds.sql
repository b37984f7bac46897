-- One row per build, appended.
-- A build enters the record only after its levels have passed their tests.
-- depends_on: {{ ref('fct_reconciliation') }} {{ ref('dim_indices') }}

with levels as (
    select
        count(distinct index_id)::int as series_count,
        max(trade_date) as last_date
    from {{ ref('fct_index_levels') }}
)

select
    {% if is_incremental() %}
    (select coalesce(max(earlier.build_id), 0) + 1 from {{ this }} as earlier) as build_id,
    {% else %}
    1 as build_id,
    {% endif %}
    '{{ invocation_id }}' as invocation_id,
    '{{ run_started_at.strftime("%Y-%m-%d %H:%M:%S") }}'::timestamp as built_at,
    {{ format_version() }} as format_version,
    '{{ indexhouse_version() }}' as indexhouse_version,
    '{{ dbt_version }}' as dbt_version,
    {{ words_or_null(var('project_sha256', none)) }} as project_sha256,
    {{ is_synthetic() }} as is_synthetic,
    {{ words_or_null(var('families', none)) }} as families,
    nullif('{{ var("through", none) or "" }}', '')::date
        as through_date,
    series_count,
    last_date
from levels
