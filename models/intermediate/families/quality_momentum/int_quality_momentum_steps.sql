-- One row per review, candidate and step that it reached.
-- Gives each step's value and threshold, up to the first rule that the stock failed.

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
    {{ step_columns('rules.rule', {
        'no_float_cap': 'universe.company_float_cap > 0',
        'too_few_returns': 'leaders.return_share >= reviews.min_return_share',
        'no_momentum': 'leaders.momentum',
        'momentum_rank': 'leaders.momentum_rank <= reviews.momentum_count',
        'return_on_equity': 'ratios.return_on_equity',
        'debt_coverage': 'ratios.debt_coverage',
        'interest_coverage': 'ratios.interest_coverage',
        'profitability_z': 'quality.profitability_z',
        'solvency_z': 'quality.solvency_z',
        'quality_score': 'quality.quality_score',
        'quality_rank': 'stocks.rank <= reviews.selected_count',
        'uncapped_weight': 'capped.uncapped_weight',
        'sector_weight': 'capped.group_weight <= capped.group_cap',
        'capped_weight': 'capped.weight <= capped.stock_cap',
    }) }},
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
