-- One row per review, signal and band, with each learner's weight in millionths.
-- A review with no earlier week to learn from gives all signals the same weight, and its stocks are
-- flagged `equal_signal_weights`.

with reviews as (
    select
        reviews.review_id,
        count(weeks.week_id)::int as trained_weeks
    from {{ ref('int_market_neutral_reviews') }} as reviews
    left join {{ ref('int_market_neutral_training_weeks') }} as weeks
        on reviews.review_id = weeks.review_id
    where not reviews.is_warm_up
    group by reviews.review_id
),

cells as (
    select
        reviews.*,
        signals.signal_number,
        case when reviews.trained_weeks = 0 then 1e0 else 0e0 end as unfitted_weight,
        {{ each_integer(-2, 2) }} as band
    from reviews
    cross join {{ ref('market_neutral_signals') }} as signals
)

select
    cells.review_id,
    cells.signal_number,
    cells.band,
    cells.trained_weeks,
    {{ in_units('coalesce(consistency.weight, cells.unfitted_weight)', '1e-6') }}
        as consistency_weight,
    {{ in_units('coalesce(ridge.weight, cells.unfitted_weight)', '1e-6') }} as ridge_weight,
    {{ in_units('coalesce(bands.weight, 0e0)', '1e-6') }} as band_weight
from cells
left join {{ ref('int_market_neutral_consistency_learner') }} as consistency
    on cells.review_id = consistency.review_id and cells.signal_number = consistency.signal_number
left join {{ ref('int_market_neutral_ridge_learner') }} as ridge
    on cells.review_id = ridge.review_id and cells.signal_number = ridge.signal_number
left join {{ ref('int_market_neutral_band_learner') }} as bands
    on cells.review_id = bands.review_id
    and cells.signal_number = bands.signal_number
    and cells.band = bands.band
