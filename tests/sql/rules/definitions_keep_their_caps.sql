-- No stock and no group of a definition is above its cap.

{{ config(tags=['input', 'rules']) }}

{{ broken_caps(
    unfixed(ref('int_rules_bounds')),
    review=['strategy_id', 'effective_date'],
    group='group_value',
    remedy='Loosen the caps of its definition, select more stocks, or give it a later start.'
) }}
