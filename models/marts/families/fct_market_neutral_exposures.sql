-- One row per review and exposure of what it holds, beside the limit of Constituent Weightings.

{{ config(tags=['market_neutral']) }}

select
    strategy_id,
    effective_date,
    exposure_type,
    name,
    exposure,
    exposure_limit,
    is_within_limit,
    is_shortfall,
    has_frozen_holding
from {{ ref('int_market_neutral_exposures') }}
