-- One row per review and stock that is ranked.
-- Rulebook section 5.2. These are the eligible stocks that pass the liquidity screen. A stock's
-- sector comes from the user's `classifications`, if a row is valid on the reference date, and
-- otherwise from GICS through the seed `strataquant_sectors`. A stock without a sector takes part
-- in the ranking, but cannot be selected.

with reviews as (
    select * from {{ ref('int_strataquant_reviews') }}
),

eligible as (
    select * from {{ ref('int_candidates') }}
    where failed_rule is null
),

liquidity as (
    select * from {{ ref('int_strataquant_liquidity') }}
),

sectors as (
    select * from {{ ref('strataquant_sectors') }}
),

classified as (
    select * from {{ ref('int_strataquant_classifications') }}
)

select
    strategy_id,
    effective_date,
    eligible.security_id,
    reviews.reference_date,
    eligible.company_id,
    eligible.company_market_cap,
    eligible.style,
    case when classified.security_id is null then sectors.sector else classified.sector end
        as sector,
    eligible.industry
from reviews
inner join eligible using (strategy_id, effective_date)
left join liquidity using (strategy_id, effective_date, security_id)
left join sectors
    on eligible.sector = sectors.gics_sector
    and contains(lower(coalesce(eligible.industry, '')), coalesce(sectors.industry_keyword, ''))
left join classified
    on eligible.security_id = classified.security_id
    and reviews.reference_date >= classified.valid_from
    and reviews.reference_date < classified.valid_to
where liquidity.is_liquid or not reviews.screen_liquidity
qualify row_number() over (
        partition by strategy_id, effective_date, eligible.security_id
        order by classified.valid_from desc, sectors.priority asc
    ) = 1
