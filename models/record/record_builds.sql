-- One row per build, appended.
-- A build enters the record only after its levels have passed their tests.
-- depends_on: {{ ref('fct_reconciliation') }} {{ ref('dim_indices') }}
-- depends_on: {{ ref('fct_data_issues') }}

with levels as (
    select
        count(distinct index_id)::int as series_count,
        max(trade_date) as last_date
    from {{ ref('fct_index_levels') }}
),

numbered as (
    select coalesce(max(build_id), 0) + 1 as build_id
    from ({{ recorded('record_builds', {'build_id': 'int'}) }}) as earlier
),

-- Only the command keeps the inputs. It names no first build when their history starts here.
history as (
    {{ handed_over('input_history') }}
),

withdrawal as (
    {{ handed_over('withdrawal') }}
)

select
    numbered.build_id,
    {{ option('invocation_id') }} as invocation_id,
    {{ option('run_started_at') }} as built_at,
    {{ format_version() }} as format_version,
    '{{ indexhouse_version() }}' as indexhouse_version,
    '{{ dbt_version }}' as dbt_version,
    {{ option('project_sha256') }} as project_sha256,
    {{ option('synthetic') }} as is_synthetic,
    {{ option('families') }} as families,
    {{ option('through') }} as through_date,
    levels.series_count,
    levels.last_date,
    {{ option('allow_incomplete') }} as allows_incomplete,
    history.checksum as inputs_checksum,
    case
        when history.checksum is not null then coalesce(history.first_build_id, numbered.build_id)
    end as inputs_since_build_id,
    withdrawal.reason as withdrawal_reason,
    {{ option('keep_reviews') }} as keeps_reviews
from levels
cross join numbered
left join history on true
left join withdrawal on true
-- `dbt build --empty` publishes nothing.
where {{ 'false' if invocation_args_dict.get('empty') else 'true' }}
