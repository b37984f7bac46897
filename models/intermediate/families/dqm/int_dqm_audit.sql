-- One row per review and candidate.
-- Gives the first rule that the stock failed. The scored stocks that were not selected form the
-- reserve list, best first.

select
    strategy_id,
    effective_date,
    security_id,
    coalesce(universe.failed_rule, ranks.failed_rule) as failed_rule,
    ranks.score,
    ranks.rank,
    ranks.coverage,
    case when ranks.score_source = 'stand_in_model' then 'stand_in_model' end as fallbacks,
    case when ranks.failed_rule = 'not_among_best' then strategy_id end as reserve_portfolio_id,
    case
        when ranks.failed_rule = 'not_among_best' then ranks.rank - ranks.selected_count
    end as reserve_rank
from {{ ref('int_dqm_universe') }} as universe
left join {{ ref('int_dqm_ranks') }} as ranks using (strategy_id, effective_date, security_id)
