-- The large stocks of a definition have not grown beyond their total.

{{ config(tags=['input', 'rules', 'large']) }}

select
    'The caps of the review ' || strategy_id || ' ' || effective_date::string
    || ' cannot be met: the other stocks leave ' || {{ percentage('sum(grown.weight)') }}
    || ' to the large ones, whose total may be ' || {{ percentage('max(caps_large_total)') }}
    || '. Loosen the caps of its definition, or select more stocks.' as message
from {{ unfixed(ref('int_rules_grown')) }} as grown
inner join {{ ref('int_review_rules') }} using (strategy_id, effective_date)
where grown.field_number = 1 and not grown.is_broken
    and {{ is_over_cap('grown.weight', 'caps_large_above') }}
group by strategy_id, effective_date
having sum(grown.weight) > max(caps_large_total) + {{ cap_tolerance('max(grown.field_count)') }}
