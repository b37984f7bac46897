-- One row per unit and capped field of a review whose weights break its rule on large ones.
-- The passes run again under the caps of that rule.

{{ config(tags='large') }}

with {{ cap_weights(
    'capped', ref('int_rules_large_caps'), ['strategy_id', 'effective_date'], 'group_value',
    most_passes()
) }}

select * from capped
