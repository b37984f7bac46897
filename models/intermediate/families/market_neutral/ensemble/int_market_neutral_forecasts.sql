-- One row per review and stock in its universe.
-- Each learner's forecast is z-scored across the universe, so that the three count equally. The
-- ensemble's score is their mean.

{% set learners = ['consistency', 'ridge', 'band'] %}

with forecasts as (
    select
        signals.review_id,
        signals.size_rank,
        count(*) as signal_count,
        max(weights.trained_weeks) as trained_weeks,
        sum(signals.value * weights.consistency_weight)::double as consistency_forecast,
        sum(signals.value * weights.ridge_weight)::double as ridge_forecast,
        sum(weights.band_weight)::double as band_forecast
    from {{ ref('int_market_neutral_signals') }} as signals
    inner join {{ ref('int_market_neutral_model_weights') }} as weights
        on signals.review_id = weights.review_id
        and signals.signal_number = weights.signal_number
        and signals.band = weights.band
    group by signals.review_id, signals.size_rank
),

standardised as (
    select
        {% for learner in learners %}
        {{ z_score(learner ~ '_forecast', 'review_id', '1e1') }} as {{ learner }}_score,
        {% endfor %}
        review_id,
        size_rank,
        signal_count,
        trained_weeks
    from forecasts
)

select
    *,
    {{ in_units('(consistency_score + ridge_score + band_score) / 3', '1e-6') }} / 1e6 as score
from standardised
