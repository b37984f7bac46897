-- One row per version of an overlay with a volatility target, and pair of its `days` and `decay`.

{{ config(tags='overlays') }}

select distinct
    rules.rules_id,
    rules.strategy_id as index_id,
    coalesce(days.value, keys.default_value)::int as days,
    coalesce(decays.value::double, 1e0) as decay,
    rules.volatility_target_lag as lag,
    rules.volatility_target_returns = 'log' as is_log,
    rules.volatility_target_mean = 'sample' and decays.value is null as is_about_mean
from {{ ref('int_definitions') }} as rules
inner join {{ ref('definition_keys') }} as keys on keys.setting = 'volatility_target.days'
left join {{ ref('int_definition_rows') }} as days
    on rules.rules_id = days.rules_id and keys.setting = days.setting
left join {{ ref('int_definition_rows') }} as decays
    on rules.rules_id = decays.rules_id and decays.setting = 'volatility_target.decay'
where rules.volatility_target_target is not null
