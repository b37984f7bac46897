-- One row per review of Market Neutral that breaks a limit because it is fixed or has a frozen
-- holding, with the worst breach.

{{ config(materialized='ephemeral') }}

select
    if(has_frozen_holding, 'corporate_actions', 'fixed_reviews') as input_table,
    null::string as security_id,
    effective_date as issue_date,
    'limit_exceeded' as issue,
    strategy_id || ', ' || name || ' at ' || {{ percentage('exposure') }} || ' against a limit of '
    || {{ percentage('exposure_limit') }} as value,
    {{ facts(
        strategy='strategy_id',
        subject='name',
        exposure=percentage('exposure'),
        limit=percentage('exposure_limit'),
        cause="if(has_frozen_holding, 'nothing offsets a halted holding', 'the review is fixed')",
    ) }} as facts,
    'used' as action_taken,
    strategy_id as owner_id
from {{ if_built('market_neutral', 'int_market_neutral_exposures', {
    'strategy_id': 'string', 'effective_date': 'date', 'exposure_type': 'string', 'name': 'string',
    'exposure': 'double', 'exposure_limit': 'double', 'is_within_limit': 'boolean',
    'is_shortfall': 'boolean', 'has_frozen_holding': 'boolean',
}) }} as exposures
-- A fixed stock that is over the cap is reported as `cap_exceeded`.
where not is_within_limit and (has_frozen_holding or not (is_shortfall or exposure_type = 'stock'))
qualify row_number() over (
        partition by strategy_id, effective_date
        order by {{ steady('abs(exposure) - exposure_limit') }} desc, exposure_type asc, name asc
    ) = 1
