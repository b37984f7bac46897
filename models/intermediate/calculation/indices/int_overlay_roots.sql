-- One row per series under an overlay or a blend that is itself neither, and date with a level.
-- Official levels serve where no series has the id, on the market's trading days to the last close.
-- An official level of 0 counts as missing.

{{ config(tags=['rules', 'selection', 'overlays']) }}

with parts as (
    select distinct part_id as index_id from {{ ref('int_series_parts') }}
    where {{ is_requested("'rules'") }}
)

select
    index_id,
    levels.trade_date,
    levels.day_number,
    levels.index_level as level,
    levels.carried_share as carried_weight,
    false as is_official
from {{ ref('int_based_levels') }} as levels
inner join parts using (index_id)
union all
select
    index_id,
    trade_date,
    days.day_number,
    official.level,
    0e0 as carried_weight,
    true as is_official
from {{ ref('stg_official_levels') }} as official
inner join parts using (index_id)
inner join {{ ref('int_trading_days') }} as days using (trade_date)
inner join {{ ref('int_horizon') }} as horizon on days.day_number <= horizon.last_day
where official.level > 0
    and index_id not in (select indices.index_id from {{ ref('int_indices') }} as indices)
    -- The series of baskets are not known to a build that leaves them out.
    and not exists (
        select 1 from {{ ref('stg_baskets') }} as baskets
        where baskets.basket_id
            = regexp_extract(official.index_id, '^(.*)_(PR|TR|NTR)(_[A-Z]{3})?$', 1)
    )
