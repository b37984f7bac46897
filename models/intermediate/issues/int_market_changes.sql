-- One row per calendar or currency that is not that of the last build, if that build had levels.
-- Format version 1 recorded neither, and had only the defaults.

{{ config(materialized='ephemeral') }}

with last_build as (
    select max(build_id) as build_id
    from ({{ recorded('record_builds', {
        'build_id': 'int', 'is_synthetic': 'boolean', 'series_count': 'int',
    }) }}) as builds
    where is_synthetic = {{ option('synthetic') }} and series_count > 0
),

recorded_settings as (
    {{ recorded('record_parameters', {
        'build_id': 'int', 'strategy_id': 'string', 'parameter': 'string', 'value': 'string',
    }) }}
),

settings as (
    select
        today.parameter,
        today.value,
        coalesce(earlier.value, today.default_value) as earlier_value
    from {{ ref('int_parameters') }} as today
    inner join last_build on last_build.build_id is not null
    left join recorded_settings as earlier
        on last_build.build_id = earlier.build_id
        and today.strategy_id = earlier.strategy_id
        and today.parameter = earlier.parameter
    where today.strategy_id = 'market' and today.parameter in ('calendar', 'currency')
)

select
    'strategy_overrides' as input_table,
    null::string as security_id,
    horizon.last_date as issue_date,
    'market_changed' as issue,
    'the ' || settings.parameter || ' was ' || settings.earlier_value || ' and is now '
    || settings.value as value,
    {{ facts(
        setting='settings.parameter',
        before='settings.earlier_value',
        after='settings.value',
    ) }} as facts,
    'used' as action_taken,
    null::string as owner_id
from settings
cross join {{ ref('int_horizon') }} as horizon
where settings.value <> settings.earlier_value
