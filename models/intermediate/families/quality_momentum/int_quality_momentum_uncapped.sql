-- One row per review and selected stock.
-- Weighting steps a and b of the rulebook. Weights are in proportion to eligible float market cap:
-- the reference date's share counts, adjusted for later splits, times the weight date's closes as
-- traded. A spin-off between the two dates therefore lowers the parent's weight.

with universe as (
    select * from {{ ref('int_quality_momentum_universe') }}
),

selection as (
    select * from {{ ref('int_quality_momentum_selection') }}
),

-- The reference date's shares are carried through splits to meet a close as traded.
float_caps as (
    select
        classes.strategy_id,
        classes.effective_date,
        classes.company_id,
        sum(classes.float_shares * coalesce(
            marks.price * factors.split_factor / classes.split_factor, classes.price
        )) as float_cap
    from {{ ref('int_quality_momentum_classes') }} as classes
    left join {{ ref('int_marks') }} as marks
        on classes.security_id = marks.security_id and classes.weight_day = marks.day_number
    left join {{ ref('int_adjustment_factors') }} as factors
        on classes.security_id = factors.security_id
        and classes.weight_day >= factors.from_day
        and classes.weight_day < factors.to_day
    group by classes.strategy_id, classes.effective_date, classes.company_id
)

select
    strategy_id,
    effective_date,
    security_id,
    universe.sector,
    universe.industry,
    float_caps.float_cap,
    float_caps.float_cap
    / nullif(sum(float_caps.float_cap) over (partition by strategy_id, effective_date), 0)
        as uncapped_weight
from universe
inner join selection using (strategy_id, effective_date, security_id)
inner join float_caps using (strategy_id, effective_date, company_id)
where selection.is_selected
