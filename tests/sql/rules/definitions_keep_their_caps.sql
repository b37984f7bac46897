-- No stock and no group of a definition is above its cap.

{{ config(tags=['input', 'rules']) }}

{{ broken_caps(
    unfixed(ref('int_rules_bounds')),
    review=['strategy_id', 'effective_date'],
    group='group_value',
    field='group_field',
    stock_cap_name="if(bound_by = 'large', 'the stock cap set by caps.large', 'the stock cap')",
    remedy='Loosen the caps in the definition, select more stocks, or give it a later start.'
) }}
