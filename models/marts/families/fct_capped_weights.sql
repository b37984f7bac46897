-- One row per Quality Momentum review and selected stock.
-- Its weight before and after capping, and the cap that bound it.

{{ config(tags=['quality_momentum']) }}

with capped as (
    select * from {{ ref('int_quality_momentum_capped') }}
),

uncapped as (
    select * from {{ ref('int_quality_momentum_uncapped') }}
),

sector_caps as (
    select * from {{ ref('int_quality_momentum_sector_caps') }}
),

started as (
    select * from {{ ref('int_rulebook_weights') }}
    where has_started
)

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
    capped.group_weight as sector_weight
from capped
inner join uncapped using (strategy_id, effective_date, security_id, sector)
inner join started using (strategy_id, effective_date, security_id, sector)
inner join sector_caps using (strategy_id, effective_date, sector)
