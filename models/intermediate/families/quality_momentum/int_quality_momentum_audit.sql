-- One row per review and candidate.
-- Gives the first rule that the stock failed. The momentum leaders that were not selected form the
-- reserve list, in order of quality, from which a committee's replacement is taken.

with candidates as (
    select * from {{ ref('int_candidates') }}
    where family = 'quality_momentum' and not is_warm_up
),

leaders as (
    select * from {{ ref('int_quality_momentum_leaders') }}
),

ratios as (
    select * from {{ ref('int_quality_momentum_ratios') }}
),

quality as (
    select * from {{ ref('int_quality_momentum_quality') }}
),

selection as (
    select * from {{ ref('int_quality_momentum_selection') }}
)

select
    strategy_id,
    effective_date,
    security_id,
    coalesce(
        candidates.failed_rule,
        leaders.failed_rule,
        case when not selection.is_selected then 'quality_rank' end
    ) as failed_rule,
    quality.quality_score as score,
    selection.quality_rank as rank,
    (quality.quality_score is not null)::int as coverage,
    nullif(
        concat_ws(
            '; ',
            ratios.return_on_equity_note,
            ratios.debt_coverage_note,
            ratios.interest_coverage_note
        ),
        ''
    ) as fallbacks,
    case when not selection.is_selected then strategy_id end as reserve_portfolio_id,
    selection.reserve_rank
from candidates
left join leaders using (strategy_id, effective_date, security_id)
left join ratios using (strategy_id, effective_date, security_id)
left join quality using (strategy_id, effective_date, security_id)
left join selection using (strategy_id, effective_date, security_id)
