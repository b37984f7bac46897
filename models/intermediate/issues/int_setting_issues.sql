-- One row per setting that is allowed, but is unlikely to be what its author meant.
-- A share of 1 is 100% where 1% may be meant, and a buffer inside the count can keep no stock.

{{ config(materialized='ephemeral') }}

with given as (
    select * from {{ if_built('rules', 'int_definition_rows', {
        'strategy_id': 'string', 'rules_id': 'string', 'setting': 'string', 'value': 'string',
        'source_file': 'string', 'source_row': 'bigint',
    }) }}
),

doubted as (
    select
        'index_definitions' as input_table,
        given.strategy_id || ': ' || given.setting || ' is 1, which is 100%' as value,
        {{ facts(
            setting="given.setting || ' of ' || given.strategy_id",
            problem="'1, which means 100%. For one percent, write 1% or 0.01'",
        ) }} as facts,
        'used' as action_taken,
        given.source_file,
        given.source_row,
        given.strategy_id as owner_id
    from given
    inner join {{ ref('definition_keys') }} as keys on given.setting = keys.setting
    where keys.maximum = 1 and keys.form is null and try_cast(given.value as double) = 1
    union all
    select
        'index_definitions' as input_table,
        given.strategy_id || ': select.stay is ' || given.value || ', which is below the count of '
        || counts.value || ' and so keeps no stock' as value,
        {{ facts(
            setting="'select.stay of ' || given.strategy_id",
            problem="given.value || ', which is below the count of ' || counts.value
                || ' and so keeps no stock. Give a rank beyond the count'",
        ) }} as facts,
        'ignored' as action_taken,
        given.source_file,
        given.source_row,
        given.strategy_id as owner_id
    from given
    inner join given as counts
        on given.rules_id = counts.rules_id and counts.setting = 'select.count'
    where
        given.setting = 'select.stay'
        and try_cast(given.value as int) between 1 and try_cast(counts.value as int) - 1
    union all
    select
        'strategy_overrides' as input_table,
        overrides.parameter || ' is 1, which is 100%' as value,
        {{ facts(
            setting='overrides.parameter',
            problem="'1, which means 100%. For one percent, write 0.01'",
        ) }} as facts,
        'used' as action_taken,
        overrides.source_file,
        overrides.source_row,
        null::string as owner_id
    from {{ ref('stg_strategy_overrides') }} as overrides
    inner join {{ ref('strategy_parameters') }} as declared
        on overrides.strategy_id = declared.family and overrides.parameter = declared.parameter
    where
        declared.family = 'market' and declared.maximum = 1
        and try_cast(overrides.value as double) = 1
)

select distinct
    input_table,
    null::string as security_id,
    null::date as issue_date,
    'doubtful_setting' as issue,
    value,
    facts,
    action_taken,
    source_file,
    source_row,
    owner_id
from doubted
