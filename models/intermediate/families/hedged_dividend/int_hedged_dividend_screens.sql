-- One row per review and eligible stock.
-- Applies the screens for security type, domicile, exchange, sector, size, liquidity and float, in
-- that order. Common stock and partnership units are eligible. An unknown domicile, exchange,
-- sector or market cap fails, while an unknown float counts as 100% and is flagged. The rulebook
-- has ten sectors, so Real Estate joins Financials, and Communication Services is Telecommunication
-- Services.

with reviews as (
    select * from {{ ref('int_hedged_dividend_reviews') }}
),

candidates as (
    select * from {{ ref('int_candidates') }}
),

liquidity as (
    select * from {{ ref('int_hedged_dividend_liquidity') }}
),

sectors as (
    select * from {{ ref('hedged_dividend_sectors') }}
),

measured as (
    select
        strategy_id,
        effective_date,
        candidates.security_id,
        candidates.security_type,
        candidates.domicile,
        candidates.exchange,
        candidates.is_us_exchange,
        sectors.sector,
        candidates.company_market_cap,
        coalesce(liquidity.turnover, 0) as turnover,
        coalesce(liquidity.traded_share, 0) as traded_share,
        candidates.float_factor,
        reviews.screen_reading,
        coalesce(candidates.company_market_cap >= reviews.min_market_cap, false) as is_large,
        coalesce(liquidity.turnover, 0) >= reviews.min_turnover as has_turnover,
        coalesce(liquidity.traded_share, 0) >= reviews.min_traded_share as has_traded_days,
        {{ steady('candidates.float_factor') }} >= reviews.min_float as has_float
    from reviews
    inner join candidates using (strategy_id, effective_date)
    left join sectors on candidates.sector = sectors.gics_sector
    left join liquidity
        on reviews.reference_date = liquidity.reference_date
        and reviews.liquidity_months = liquidity.liquidity_months
        and candidates.security_id = liquidity.security_id
    where candidates.failed_rule is null
)

select
    *,
    case
        when security_type <> 'common' then 'not_common_stock'
        when coalesce(domicile, '') <> 'US' then 'foreign_domicile'
        when not is_us_exchange then 'foreign_listing'
        when sector is null then 'no_sector'
        when not is_large then 'small_market_cap'
        when screen_reading = 'all' and not has_turnover then 'low_turnover'
        when screen_reading = 'all' and not has_traded_days then 'few_traded_days'
        when screen_reading = 'all' and not has_float then 'low_float'
        when not (has_turnover and has_traded_days) and not has_float
            then 'neither_liquid_nor_floated'
    end as failed_rule
from measured
