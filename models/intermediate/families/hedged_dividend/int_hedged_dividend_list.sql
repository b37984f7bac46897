-- One row per review and stock that passed the screens.
-- The 1,000 largest by company market cap form the selection list, from which both legs are drawn.

with reviews as (
    select * from {{ ref('int_hedged_dividend_reviews') }}
),

screens as (
    select * from {{ ref('int_hedged_dividend_screens') }}
),

candidates as (
    select * from {{ ref('int_candidates') }}
),

ranked as (
    select
        strategy_id,
        effective_date,
        security_id,
        screens.sector,
        candidates.industry,
        candidates.is_reit or candidates.is_mlp as is_reit_or_mlp,
        candidates.is_biotech,
        candidates.price,
        candidates.amount_factor,
        screens.company_market_cap,
        row_number() over (
            partition by strategy_id, effective_date
            order by screens.company_market_cap desc, security_id asc
        )::int as size_rank
    from screens
    inner join candidates using (strategy_id, effective_date, security_id)
    where screens.failed_rule is null
)

select
    ranked.*,
    ranked.size_rank <= reviews.list_size as is_listed
from ranked
inner join reviews using (strategy_id, effective_date)
