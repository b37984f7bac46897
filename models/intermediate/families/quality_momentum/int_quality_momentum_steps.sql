-- One row per review, candidate and step that it reached.
-- What each step measured and what it asked for, up to the first rule that the stock failed.

{{ config(materialized='view') }}

with rules as (
    select * from {{ ref('quality_momentum_rules') }}
),

stocks as (
    select * from {{ ref('int_quality_momentum_audit') }}
)

select
    strategy_id,
    effective_date,
    security_id,
    rules.rule,
    case rules.rule
        when 'no_float_cap' then universe.company_float_cap
        when 'too_few_returns' then leaders.return_share
        when 'no_momentum' then leaders.momentum
        when 'momentum_rank' then leaders.momentum_rank
        when 'return_on_equity' then ratios.return_on_equity
        when 'debt_coverage' then ratios.debt_coverage
        when 'interest_coverage' then ratios.interest_coverage
        when 'profitability_z' then quality.profitability_z
        when 'solvency_z' then quality.solvency_z
        when 'quality_score' then quality.quality_score
        when 'quality_rank' then stocks.rank
        when 'uncapped_weight' then capped.uncapped_weight
        when 'sector_weight' then capped.group_weight
        when 'capped_weight' then capped.weight
    end as value,
    case
        when rules.rule = 'no_float_cap' then '>'
        when rules.rule = 'too_few_returns' then '>='
        when rules.rule in ('momentum_rank', 'quality_rank', 'sector_weight', 'capped_weight')
            then '<='
    end as comparison,
    case rules.rule
        when 'no_float_cap' then 0
        when 'too_few_returns' then reviews.min_return_share
        when 'momentum_rank' then reviews.momentum_count
        when 'quality_rank' then reviews.selected_count
        when 'sector_weight' then capped.group_cap
        when 'capped_weight' then capped.stock_cap
    end as threshold,
    case
        when rules.rule = 'no_sector' then universe.sector
        when rules.rule = 'return_on_equity' then ratios.return_on_equity_note
        when rules.rule = 'debt_coverage' then ratios.debt_coverage_note
        when rules.rule = 'interest_coverage' then ratios.interest_coverage_note
        when
            rules.rule = 'capped_weight' and capped.bound_by = 'stock'
            then 'bound by the stock cap'
        when rules.rule = 'capped_weight' and capped.bound_by = 'group'
            then 'bound by the sector cap'
    end as note
from stocks
inner join {{ ref('int_quality_momentum_reviews') }} as reviews using (strategy_id, effective_date)
inner join {{ ref('int_quality_momentum_universe') }} as universe
    using (strategy_id, effective_date, security_id)
inner join {{ ref('int_quality_momentum_leaders') }} as leaders
    using (strategy_id, effective_date, security_id)
inner join {{ ref('int_quality_momentum_ratios') }} as ratios
    using (strategy_id, effective_date, security_id)
inner join {{ ref('int_quality_momentum_quality') }} as quality
    using (strategy_id, effective_date, security_id)
left join {{ ref('int_quality_momentum_capped') }} as capped
    using (strategy_id, effective_date, security_id)
left join rules as failed on stocks.failed_rule = failed.rule
inner join rules on coalesce(failed.step_number, rules.step_number) >= rules.step_number
