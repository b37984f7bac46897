-- One row per review and selected stock.
-- Steps c to e: cap the stocks, then the sectors, and repeat until both caps hold.

with reviews as (
    select * from {{ ref('int_quality_momentum_reviews') }}
),

uncapped as (
    select * from {{ ref('int_quality_momentum_uncapped') }}
),

sector_caps as (
    select * from {{ ref('int_quality_momentum_sector_caps') }}
),

limited as (
    select
        strategy_id,
        effective_date,
        sector,
        uncapped.security_id,
        uncapped.uncapped_weight,
        reviews.stock_cap,
        sector_caps.sector_cap as group_cap
    from uncapped
    inner join reviews using (strategy_id, effective_date)
    inner join sector_caps using (strategy_id, effective_date, sector)
),

{{ cap_weights('capped', 'limited', review=['strategy_id', 'effective_date'], group='sector') }}

select * from capped
