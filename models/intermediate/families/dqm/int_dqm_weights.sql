-- One row per review and selected stock.
-- The weights are equal, so each is 1% when the index is full. If fewer than 100 stocks have a
-- score, all of them are held and `fct_reviews` flags the shortfall. If none has one, the build
-- stops.

with candidates as (
    select
        strategy_id,
        effective_date,
        count(size_rank)::int as candidate_count
    from {{ ref('int_dqm_universe') }}
    group by strategy_id, effective_date
)

select
    strategy_id as portfolio_id,
    strategy_id,
    effective_date,
    ranks.security_id,
    'long' as side,
    ranks.sector,
    ranks.industry,
    1e0 / count(*) over (partition by strategy_id, effective_date) as weight,
    candidates.candidate_count,
    ranks.selected_count as target_count
from {{ ref('int_dqm_ranks') }} as ranks
inner join candidates using (strategy_id, effective_date)
where ranks.failed_rule is null
