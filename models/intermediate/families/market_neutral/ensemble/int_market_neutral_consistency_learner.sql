-- One row per trained review and signal.
-- First learner: a signal alone, judged on how steadily it paid. Its weight is its mean weekly
-- payoff over the root of the mean square: 1 if it paid the same every week.

with weekly as (
    select
        week_id,
        signal_number,
        {{ in_units('sum(payoff_sum)::double', 'sum(stock_count)') }} as payoff
    from {{ ref('int_market_neutral_payoffs') }}
    group by week_id, signal_number
)

select
    weeks.review_id,
    weekly.signal_number,
    coalesce(
        sum(weekly.payoff)::double
        / nullif(sqrt((count(*) * sum(weekly.payoff * weekly.payoff))::double), 0),
        0e0
    ) as weight
from {{ ref('int_market_neutral_training_weeks') }} as weeks
inner join weekly on weeks.week_id = weekly.week_id
group by weeks.review_id, weekly.signal_number
