-- One row per series that has ended: at a level of zero, or because its underlying did.

{{ config(materialized='ephemeral') }}

with wiped_out as (
    select
        index_id,
        trade_date
    from {{ ref('int_index_levels') }}
    where level = 0
),

ended as (
    select
        *,
        index_id as cause_id
    from wiped_out
    union all
    select
        chains.index_id,
        wiped_out.trade_date,
        wiped_out.index_id as cause_id
    from {{ ref('int_overlay_chains') }} as chains
    inner join wiped_out on chains.underlying_id = wiped_out.index_id
    inner join {{ ref('int_index_levels') }} as levels
        on chains.index_id = levels.index_id and wiped_out.trade_date = levels.trade_date
    where levels.level > 0 and not exists (
            select 1 from {{ ref('int_index_levels') }} as later
            where later.index_id = levels.index_id and later.trade_date > levels.trade_date
        )
)

select
    'prices' as input_table,
    null::string as security_id,
    trade_date as issue_date,
    'series_ended' as issue,
    index_id || case when cause_id = index_id then '' else ', with ' || cause_id end as value,
    {{ facts(
        series='index_id',
        cause="if(cause_id = index_id, 'its level', 'its underlying ' || cause_id)",
    ) }} as facts,
    'used' as action_taken,
    index_id as owner_id
from ended
