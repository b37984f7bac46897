-- One row per review and selected stock.
-- The longs have equal weights. Each sector has the same share of both legs, and its shorts split
-- that share equally, however few they are. The share of a sector without any short is spread over
-- the other sectors pro rata.

with reviews as (
    select * from {{ ref('int_hedged_dividend_reviews') }}
),

listed as (
    select * from {{ ref('int_hedged_dividend_list') }}
),

longs as (
    select * from {{ ref('int_hedged_dividend_longs') }}
),

shorts as (
    select * from {{ ref('int_hedged_dividend_shorts') }}
),

-- Both legs report the number of possible longs as their candidates, so that they reach
-- `min_candidates`, and so begin, at the same review.
counts as (
    select
        strategy_id,
        effective_date,
        count(*)::int as candidate_count
    from longs
    where fits_caps
    group by strategy_id, effective_date
),

-- A sector's shorts share all its places, however few of them it fills.
legs as (
    select
        strategy_id,
        effective_date,
        security_id,
        'long' as side,
        1e0 as places
    from longs
    where failed_rule is null
    union all
    select
        strategy_id,
        effective_date,
        security_id,
        'short' as side,
        short_places / count(*) over (partition by strategy_id, effective_date, sector) as places
    from shorts
    where failed_rule is null
)

select
    concat(strategy_id, '_', legs.side) as portfolio_id,
    strategy_id,
    effective_date,
    security_id,
    legs.side,
    listed.sector,
    listed.industry,
    -- A sector with no shorts is missing from the sum, which spreads its share pro rata.
    legs.places / sum(legs.places) over (partition by strategy_id, effective_date, legs.side)
        as weight,
    counts.candidate_count,
    reviews.long_count * case when legs.side = 'short' then reviews.shorts_per_long else 1 end
        as target_count
from legs
inner join listed using (strategy_id, effective_date, security_id)
inner join counts using (strategy_id, effective_date)
inner join reviews using (strategy_id, effective_date)
