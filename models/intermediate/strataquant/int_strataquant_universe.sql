-- One row per review and stock that is ranked.
-- Rule 5.2: the eligible stocks that are liquid enough, each placed in one of nine sectors.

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
)

select
    strategy_id,
    effective_date,
    security_id,
    reviews.reference_date,
    eligible.company_id,
    eligible.company_market_cap,
    eligible.style,
    sectors.sector,
    eligible.industry
from reviews
inner join eligible using (strategy_id, effective_date)
left join liquidity using (strategy_id, effective_date, security_id)
left join sectors
    on eligible.sector = sectors.gics_sector
    and contains(lower(coalesce(eligible.industry, '')), coalesce(sectors.industry_keyword, ''))
where liquidity.is_liquid or not reviews.screen_liquidity
qualify row_number() over (
        partition by strategy_id, effective_date, security_id order by sectors.priority
    ) = 1
