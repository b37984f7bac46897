-- One row per review and selected stock.
-- Gives the stock's weight before and after capping, and the caps that applied to it.

{{ config(materialized='view') }}

select
    strategy_id,
    effective_date,
    security_id,
    sector,
    uncapped.float_cap as float_market_cap,
    capped.uncapped_weight,
    capped.weight,
    case when capped.bound_by = 'group' then 'sector' else capped.bound_by end as bound_by,
    capped.stock_cap,
    sector_caps.universe_weight as universe_sector_weight,
    sector_caps.sector_cap,
    capped.group_weight as sector_weight,
    'sector' as group_field,
    sector as group_value,
    sector_caps.sector_cap as group_cap,
    capped.group_weight
from {{ ref('int_quality_momentum_capped') }} as capped
inner join {{ ref('int_quality_momentum_uncapped') }} as uncapped
    using (strategy_id, effective_date, security_id, sector)
inner join {{ ref('int_quality_momentum_sector_caps') }} as sector_caps
    using (strategy_id, effective_date, sector)
