-- One row per trained review and signal.
-- The first learner judges each signal alone, by how steadily it predicted returns. A signal's
-- weight is its mean weekly payoff divided by the root mean square of its payoffs, which is 1 if
-- the payoff was the same positive amount every week.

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
