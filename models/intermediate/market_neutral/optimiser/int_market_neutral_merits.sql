-- One row per review, step of the beta penalty and ranked stock.
-- Merit is strength less the penalty times beta, in millionths. The optimiser orders stocks by it.

{{ config(materialized='view') }}

select
    ranks.review_id,
    penalties.penalty_step,
    ranks.rank,
    ranks.sector,
    ranks.industry,
    {{ in_units('ranks.strength - penalties.beta_penalty * ranks.beta', '1e-6') }} as merit,
    true as can_long,
    ranks.can_short
from {{ portable(ref('int_market_neutral_ranks')) }} as ranks
inner join {{ portable(ref('int_market_neutral_penalties')) }} as penalties
    on ranks.review_id = penalties.review_id
