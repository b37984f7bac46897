-- One row per week that has ended, signal and band.
-- The learners need only these sums for each week, and the sums of products of the signals.

select
    signals.review_id as week_id,
    signals.signal_number,
    signals.band,
    count(*) as stock_count,
    sum(outcomes.outcome)::bigint as outcome_sum,
    sum(signals.value * outcomes.outcome)::bigint as payoff_sum
from {{ ref('int_market_neutral_signals') }} as signals
inner join {{ ref('int_market_neutral_outcomes') }} as outcomes
    on signals.review_id = outcomes.review_id and signals.size_rank = outcomes.size_rank
group by signals.review_id, signals.signal_number, signals.band
