-- One row per review, learner, signal and, for the band learner, band.
-- The weights of the built-in stand-in model, as fitted on the weeks known at each review.

{{ config(tags=['market_neutral']) }}

with weights as (
    select * from {{ ref('int_market_neutral_model_weights') }}
),

learners as (
    select
        weights.*,
        names.learner,
        case names.learner
            when 'consistency' then weights.consistency_weight
            when 'ridge' then weights.ridge_weight
            else weights.band_weight
        end / 1e6 as weight
    from weights
    cross join (values ('consistency'), ('ridge'), ('band')) as names (learner)
    where names.learner = 'band' or weights.band = 0
)

select
    reviews.strategy_id,
    reviews.effective_date,
    learners.learner,
    signals.signal,
    signals.name as signal_name,
    case when learners.learner = 'band' then learners.band end as band,
    learners.weight,
    learners.trained_weeks
from learners
inner join {{ ref('int_market_neutral_reviews') }} as reviews
    on learners.review_id = reviews.review_id
inner join {{ ref('market_neutral_signals') }} as signals
    on learners.signal_number = signals.signal_number
