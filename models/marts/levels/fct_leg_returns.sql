-- One row per long/short index, leg and trading day.
-- The level is the level at the last review times one plus the exposures' returns and the bill's.

{{ config(materialized='view') }}

select
    legs.index_id,
    legs.portfolio_id,
    legs.trade_date,
    legs.reset_date as review_date,
    legs.exposure,
    legs.reset_level as leg_level_at_review,
    legs.leg_return,
    combined.bill_return
from {{ ref('int_leg_returns') }} as legs
inner join {{ ref('int_combined_levels') }} as combined
    on legs.index_id = combined.index_id and legs.day_number = combined.day_number
