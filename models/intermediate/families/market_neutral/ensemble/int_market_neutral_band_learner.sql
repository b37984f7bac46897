-- One row per trained review, signal and band.
-- The third learner is the non-linear one. It divides each signal into five bands, and scores a
-- band by the mean outcome of its stocks, so a signal may predict returns at one end only or at
-- both. The score of a band with few stocks is shrunk towards 0.

select
    weeks.review_id,
    payoffs.signal_number,
    payoffs.band,
    sum(payoffs.outcome_sum)::double / 1e3 / (sum(payoffs.stock_count) + reviews.band_prior_count)
        as weight
from {{ ref('int_market_neutral_training_weeks') }} as weeks
inner join {{ ref('int_market_neutral_payoffs') }} as payoffs on weeks.week_id = payoffs.week_id
inner join {{ ref('int_market_neutral_reviews') }} as reviews on weeks.review_id = reviews.review_id
group by weeks.review_id, payoffs.signal_number, payoffs.band, reviews.band_prior_count
