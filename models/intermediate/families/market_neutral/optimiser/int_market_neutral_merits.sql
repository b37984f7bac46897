-- One row per case, step of the beta penalty and ranked stock.
-- Merit is strength less the penalty times beta, in millionths. The pairing orders stocks by it.

{{ config(materialized='view') }}

select
    ranks.case_id,
    penalties.penalty_step,
    ranks.rank,
    ranks.sector,
    ranks.industry,
    {{ in_units('ranks.strength - penalties.beta_penalty * ranks.beta', '1e-6') }} as merit,
    ranks.can_long,
    ranks.can_short
from {{ ref('int_market_neutral_case_ranks') }} as ranks
inner join {{ ref('int_market_neutral_penalties') }} as penalties
    on ranks.case_id = penalties.case_id
