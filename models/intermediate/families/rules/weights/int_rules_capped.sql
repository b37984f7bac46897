-- One row per unit and capped field of a review in which a unit or a group is over its cap.
-- Cap the units, then the groups of each field, and repeat until all caps hold.
-- A field's excess goes to the units that are below their own cap and whose group in that field is
-- below its cap. With several fields, from the seventh pass on, a group above its cap is scaled by
-- the square of cap / weight, so that 25% under a cap of 20% becomes 16%. The caps of several
-- fields need only hold to within 1e-6.

{{ config(meta={'empty_without': ['int_rules_caps']}) }}

with {{ cap_weights(
    'capped', '(select * from ' ~ ref('int_rules_caps') ~ ' where is_over_a_cap)',
    ['strategy_id', 'effective_date'], 'group_value', most_passes()
) }}

select * from capped
