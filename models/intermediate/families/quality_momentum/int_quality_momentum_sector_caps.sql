-- One row per review and sector.
-- Weighting step d of the rulebook. A sector's cap is its share of the starting universe's eligible
-- float market cap on the reference date, plus a margin. A sector with 10% of the universe is
-- capped at 30%, or at 12% if `sector_cap_reading` is `relative`.

with reviews as (
    select * from {{ ref('int_quality_momentum_reviews') }}
),

universe as (
    select * from {{ ref('int_quality_momentum_universe') }}
),

sectors as (
    select
        strategy_id,
        effective_date,
        sector,
        sum(company_float_cap) as float_cap
    from universe
    group by strategy_id, effective_date, sector
),

-- Companies with no sector are part of the universe, so they count in the total.
weighted as (
    select
        *,
        float_cap / nullif(sum(float_cap) over (partition by strategy_id, effective_date), 0)
            as universe_weight
    from sectors
)

select
    strategy_id,
    effective_date,
    weighted.sector,
    weighted.universe_weight,
    case reviews.sector_cap_reading
        when 'absolute' then weighted.universe_weight + reviews.sector_cap_margin
        when 'relative' then weighted.universe_weight * (1 + reviews.sector_cap_margin)
    end as sector_cap
from weighted
inner join reviews using (strategy_id, effective_date)
where weighted.sector is not null
