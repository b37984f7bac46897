-- One row per review and candidate. The candidates that fail no rule are the review's universe.
-- Step 1b of the rulebook's constituent selection: the screens for sector, size, price as traded,
-- liquidity and history. The flags `is_reit` and `is_biotech` in `securities` are a substitute for
-- the owner's classification. The exposure limits need a sector and a beta, so a stock must have
-- both. Beta regresses a stock's daily total returns on the cap-weighted market's, over 251 days.

select
    reviews.review_id,
    candidates.security_id,
    candidates.sector,
    candidates.industry,
    candidates.company_market_cap,
    candidates.is_halted,
    listings.size_rank,
    trading.turnover,
    trading.history_days,
    {{ in_units('factors.beta', '1e-4') }} / 1e4 as beta,
    case
        when listings.failed_rule is not null then listings.failed_rule
        when candidates.sector is null then 'sector'
        when candidates.is_reit and reviews.exclude_reits then 'reit'
        when candidates.is_biotech and reviews.exclude_biotech then 'biotech'
        when candidates.company_market_cap < reviews.min_market_cap then 'market_cap'
        when {{ steady('candidates.price') }} < reviews.min_price then 'price'
        when trading.turnover < reviews.min_turnover then 'turnover'
        when trading.history_days < reviews.min_history_days then 'history'
        when factors.beta is null then 'beta'
    end as failed_rule
from {{ ref('int_market_neutral_reviews') }} as reviews
inner join {{ ref('int_candidates') }} as candidates
    on reviews.strategy_id = candidates.strategy_id
    and reviews.effective_date = candidates.effective_date
inner join {{ ref('int_market_neutral_listings') }} as listings
    on reviews.review_id = listings.review_id and candidates.security_id = listings.security_id
inner join {{ ref('int_market_neutral_trading') }} as trading
    on reviews.review_id = trading.review_id and candidates.security_id = trading.security_id
left join {{ ref('int_factor_values') }} as factors
    on reviews.reference_date = factors.reference_date
    and candidates.security_id = factors.security_id
