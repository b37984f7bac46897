-- One row per portfolio, return type and trading day, until a level of zero ends it.
-- The divisor starts at the first value. It takes one factor before each open, one after each close
-- for what was owed, and one at each review; none of them moves the level.

with flows as (
    select
        *,
        market_value + cash as closing_value,
        lag(market_value + cash) over in_order as previous_value,
        case when lead(is_review) over in_order then lead(market_value + cash) over in_order end
            as value_after_review,
        first_value(market_value + cash) over in_order as first_day_value
    from {{ ref('int_daily_flows') }}
    window in_order as (partition by portfolio_id, return_type order by day_number, is_review)
),

-- Each multiplier is the value after a change over the value before it:
--   open    (previous value + premium + absorbed) / (previous value + premium)
--   close   closing value / (closing value + owed)
--   review  value after the review / closing value
factors as (
    select
        *,
        previous_value + premium as value_before_open,
        case
            when closing_value = 0 or is_review then 1e0
            else 1 + absorbed / (previous_value + premium)
        end as open_factor,
        case when closing_value = 0 then 1e0 else closing_value / (closing_value + owed) end
            as close_factor,
        coalesce(value_after_review / nullif(closing_value, 0), 1) as review_factor
    from flows
    where not is_review or is_first_period
),

-- divisor = first value * today's open multiplier * all three multipliers of every earlier day
chained as (
    select
        *,
        first_day_value * open_factor
        * {{ running_product('open_factor * close_factor * review_factor', 'earlier_days') }}
            as divisor
    from factors
    window earlier_days as (
        partition by portfolio_id, return_type
        order by day_number rows between unbounded preceding and 1 preceding
    )
)

select
    portfolio_id,
    return_type,
    day_number,
    period_id,
    market_value,
    open_value,
    cash,
    owed,
    premium,
    absorbed,
    dividends,
    previous_value,
    value_before_open,
    value_after_review,
    open_factor,
    close_factor,
    review_factor,
    divisor,
    coalesce(carried_value / nullif(closing_value + owed, 0), 0) as carried_weight,
    (closing_value + owed) / divisor as level
from chained
where worthless_day is null or day_number <= worthless_day
