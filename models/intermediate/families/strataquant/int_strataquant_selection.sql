-- One row per review and ranked stock that has a sector.
-- Rulebook section 5.2, step 5. Each sector keeps its best 75% by score, rounded down, and at least
-- one stock: a sector of 55 keeps 41. A tie goes to the larger market cap, then to the lower id.

with scores as (
    select * from {{ ref('int_strataquant_scores') }}
    where sector is not null
),

reviews as (
    select * from {{ ref('int_strataquant_reviews') }}
),

portfolios as (
    select * from {{ ref('int_portfolios') }}
),

ranked as (
    select
        strategy_id,
        effective_date,
        security_id,
        sector,
        industry,
        count(*) over (partition by strategy_id, effective_date, sector)::int as candidate_count,
        row_number() over (
            partition by strategy_id, effective_date, sector
            order by score asc, company_market_cap desc nulls last, security_id asc
        )::int as sector_rank
    from scores
),

sized as (
    select
        ranked.*,
        greatest(
            floor({{ steady('reviews.keep_share * ranked.candidate_count') }}), reviews.min_count, 1
        )::int as target_count
    from ranked
    inner join reviews using (strategy_id, effective_date)
)

select
    portfolios.portfolio_id,
    sized.*,
    least(sized.target_count, sized.candidate_count) as kept_count,
    sized.sector_rank <= sized.target_count as is_selected
from sized
inner join portfolios
    on sized.strategy_id = portfolios.strategy_id and sized.sector = portfolios.segment
