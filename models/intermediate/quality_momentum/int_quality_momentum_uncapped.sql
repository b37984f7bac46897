-- One row per review and selected stock.
-- Steps a and b: weights follow company float market cap at the close of the weight date.

with reviews as (
    select * from {{ ref('int_quality_momentum_reviews') }}
),

universe as (
    select * from {{ ref('int_quality_momentum_universe') }}
),

selection as (
    select * from {{ ref('int_quality_momentum_selection') }}
),

marks as (
    select * from {{ ref('int_marks') }}
),

factors as (
    select * from {{ ref('int_adjustment_factors') }}
),

selected as (
    select
        universe.*,
        reviews.weight_day
    from universe
    inner join selection using (strategy_id, effective_date, security_id)
    inner join reviews using (strategy_id, effective_date)
    where selection.is_selected
),

-- The cap on the reference date moves with the stock's price, adjusted for actions in between.
repriced as (
    select
        selected.strategy_id,
        selected.effective_date,
        selected.security_id,
        selected.sector,
        selected.industry,
        selected.company_float_cap * coalesce(
            marks.price * factors.price_factor / nullif(selected.price * selected.price_factor, 0),
            1
        ) as float_cap
    from selected
    left join marks
        on selected.security_id = marks.security_id and selected.weight_day = marks.day_number
    left join factors
        on selected.security_id = factors.security_id
        and selected.weight_day >= factors.from_day
        and selected.weight_day < factors.to_day
)

select
    *,
    float_cap / nullif(sum(float_cap) over (partition by strategy_id, effective_date), 0)
        as uncapped_weight
from repriced
