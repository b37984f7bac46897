-- The large stocks of a definition have not grown beyond their total.

{{ config(tags=['input', 'rules', 'large']) }}

select
    strategy_id || ', review of ' || effective_date::string
    || ': caps.large cannot be met. Under their caps, the smaller stocks can hold only '
    || {{ percentage('(1 - sum(grown.weight))') }} || '. That leaves '
    || {{ percentage('sum(grown.weight)') }} || ' for the stocks above '
    || {{ percentage('max(caps_large_above)') }} || ', but caps.large.total is '
    || {{ percentage('max(caps_large_total)') }}
    || '. Loosen the caps in the definition, or select more stocks.' as message
from {{ unfixed(ref('int_rules_grown')) }} as grown
inner join {{ ref('int_review_rules') }} using (strategy_id, effective_date)
where grown.field_number = 1 and not grown.is_broken
    and {{ is_over_cap('grown.weight', 'caps_large_above') }}
group by strategy_id, effective_date
having sum(grown.weight) > max(caps_large_total) + {{ cap_tolerance('max(grown.field_count)') }}
