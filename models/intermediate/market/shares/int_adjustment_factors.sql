-- One row per security and interval between its action days.
-- A price times a factor compares across days: for splits, for all but regular dividends, or for
-- all. The last two allow for a change of currency too, as does the factor of an amount a share.

with steps as (
    select
        action_days.security_id,
        action_days.day_number as from_day,
        ln(action_days.split_ratio) as split_step,
        0e0 as currency_step,
        ln(action_days.previous_price / action_days.open_price) as price_step,
        ln(1 + action_days.dividend / (returns.price * returns.as_opened)) as dividend_step
    from {{ ref('int_action_days') }} as action_days
    inner join {{ ref('int_daily_returns') }} as returns
        on action_days.security_id = returns.security_id
        and action_days.day_number = returns.day_number
    {% if converts() %}
    union all
    select
        security_id,
        day_number as from_day,
        0e0 as split_step,
        ln(as_opened) as currency_step,
        ln(as_opened) as price_step,
        0e0 as dividend_step
    from {{ ref('int_quotations') }}
    where as_opened <> 1
    {% endif %}
    union all
    select
        security_id,
        0 as from_day,
        0e0 as split_step,
        0e0 as currency_step,
        0e0 as price_step,
        0e0 as dividend_step
    from {{ ref('int_listings') }}
)

select
    security_id,
    from_day,
    lead(from_day, 1, {{ never() }}) over by_day as to_day,
    exp(sum(split_step) over by_day) as split_factor,
    exp(sum(split_step + currency_step) over by_day) as amount_factor,
    exp(sum(price_step) over by_day) as price_factor,
    exp(sum(price_step + dividend_step) over by_day) as total_return_factor
from steps
window by_day as (partition by security_id order by from_day)
qualify to_day > from_day
