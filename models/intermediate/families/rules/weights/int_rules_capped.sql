-- One row per unit and capped field of a review in which a unit or a group is over its cap.
-- Step 6: cap the units, then the groups of each field, and repeat until all caps hold.

{{ config(meta={'empty_without': ['int_rules_caps']}) }}

with {{ cap_weights(
    'capped', '(select * from ' ~ ref('int_rules_caps') ~ ' where is_over_a_cap)',
    ['strategy_id', 'effective_date'], 'group_value', most_passes()
) }}

select * from capped
