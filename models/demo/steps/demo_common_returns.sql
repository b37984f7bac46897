-- One row per synthetic industry and day.
-- The log returns that stocks share: the market's, with calm and rough months, and the group's.

with days as (
    select * from {{ ref('demo_days') }}
),

industries as (
    select * from {{ ref('demo_industries') }}
),

drawn as (
    select
        days.day,
        days.month,
        days.trade_date,
        industries.industry_number,
        {{ demo_uniform('roughness', 'days.month') }} as roughness,
        {{ demo_bits('market', 'days.day') }} as market_bits,
        {{ demo_bits('sector', 'industries.sector_number', 'days.day') }} as sector_bits,
        {{ demo_bits('group', 'industries.industry_number', 'days.day') }} as industry_bits
    from days
    cross join industries
    where days.is_priced
)

select
    industry_number,
    day,
    month,
    3e-4 + (0.006 + 0.014 * roughness * roughness * roughness)
    * {{ demo_bell('market_bits') }} as market_return,
    0.0045 * {{ demo_bell('sector_bits') }}
    + 0.004 * {{ demo_bell('industry_bits') }} as group_return
from drawn
